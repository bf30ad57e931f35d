package org.envalira.complaint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.util.List;
import java.util.stream.Stream;
import org.envalira.complaint.search.FileIndexer;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Json;
import org.junit.jupiter.api.Test;

class SearchIT extends Cast {
    private static List<String> found(Caller searcher, String words) {
        return Json.column(searcher.items("/complaints?q=" + URLEncoder.encode(words, UTF_8)), "reference");
    }

    @Test
    void theWordsInAFileFollowItsReadersAndAreNotStoredAsWritten() {
        String reference = investigating(reported());
        String word = marker();
        String entry = Caller.pathOf(
                sta.upload("/complaints/" + reference + "/attachments", "report.txt", word.getBytes(UTF_8)));
        application.awaitIndex();
        assertThat(List.of(found(sta, word), found(sta, word.substring(0, 9)), found(anfr, word)))
                .containsExactly(List.of(reference), List.of(reference), List.of());

        sta.post(entry + "/readers", "organisation", "anfr").has(200);
        assertThat(found(anfr, word)).containsExactly(reference);
        sta.call("DELETE", entry + "/readers/anfr").has(200);
        assertThat(found(anfr, word)).isEmpty();
        assertThat(application.sql().queryForList("select token from file_word", String.class))
                .noneMatch(token -> token.contains(word.substring(0, 8)));
    }

    @Test
    void aStationIsFoundByItsNameAlsoAfterAMerge() {
        String merged = reported();
        String kept = reported();
        String site = marker();
        telecom.post("/complaints/" + merged + "/stations", "site", site, "latitude", 42.5, "longitude", 1.7)
                .has(201);
        sta.step(merged, "merge", "into", kept).has(200);

        assertThat(found(sta, site)).containsExactly(kept);
    }

    @Test
    void aWholeTitleFindsItsComplaint() {
        String title = "Brouillage de l’antenne d’Envalira à l’entrée du Pas-de-la-Case, côté nord et sur la route "
                + marker();

        assertThat(List.of(reported("title", title))).isEqualTo(found(sta, title));
    }

    @Test
    void aMarkThatMayJoinOrPartWordsHidesNeither() {
        String word = marker();
        String reference = reported("description", word.replaceFirst("zq", "zq\u00AD") + " instal.lació tunnel.Les");

        assertThat(Stream.of("instal·lació", "instal.lació", "tunnel les").map(typed -> found(sta, word + " " + typed)))
                .containsOnly(List.of(reference));
    }

    @Test
    void whatAnEarlierReleaseStoredIsIndexedAfterAnUpgrade() {
        String inText = marker();
        String inFile = marker();
        String reference = reported("description", inText.replaceFirst("zq", "zq\u200B"));
        telecom.upload("/complaints/" + reference + "/attachments", "report.txt", inFile.getBytes(UTF_8))
                .has(201);
        application.awaitIndex();
        String own = "(select serial from entry where origin = '" + reference + "')";
        application.sql().update("delete from file_word where entry_serial in " + own);
        application.sql().update("delete from search_word where word = ?", inText);
        assertThat(Stream.of(inText, inFile).flatMap(word -> found(sta, word).stream()))
                .isEmpty();

        application.sql().update("insert into unindexed_entry select serial, 0 from entry where serial in " + own);
        application.bean(FileIndexer.class).run();
        application.awaitIndex();
        assertThat(found(sta, inText + " " + inFile)).containsExactly(reference);
    }

    @Test
    void signsAloneFindNothing() {
        assertThat(sta.items("/complaints?q=%3F%3F%3F")).isEmpty();
    }
}

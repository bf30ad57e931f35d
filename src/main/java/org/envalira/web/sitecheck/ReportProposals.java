package org.envalira.web.sitecheck;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Versions;
import org.envalira.border.Position;
import org.envalira.complaint.view.Harm;
import org.envalira.directory.Organisation;
import org.envalira.input.Form;
import org.envalira.language.Words;
import org.envalira.parsing.Numbers;
import org.envalira.sitecheck.SiteChecks;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.sitecheck.verdict.Verdict;
import org.envalira.sitecheck.verdict.Working;
import org.springframework.stereotype.Component;

/** What the report of a complaint starts with, where a measurement shows it. */
@Component
@RequiredArgsConstructor
public class ReportProposals {
    private final Versions versions;
    private final Words words;

    public void describe(Form draft, CellVerdict cell, SiteChecks.Preview preview) {
        draft.with("technology", cell.technology()).with("band", requireNonNullElse(cell.band(), ""));
        Optional.ofNullable(cell.working().deciding())
                .map(Working.Stretch::from)
                .or(() -> preview.picture().dots().stream()
                        .filter(dot ->
                                dot.cell() == preview.assessment().cells().indexOf(cell))
                        .map(dot -> new Position(dot.latitude(), dot.longitude()))
                        .findFirst())
                .filter(position -> cell.furtherBorder() != null
                        || versions.border().isNear(position.latitude(), position.longitude()))
                .ifPresent(position -> draft.with("latitude", Numbers.plain(position.latitude()))
                        .with("longitude", Numbers.plain(position.longitude()))
                        .with(
                                "place",
                                versions.today().places().stream()
                                        .filter(place -> cell.furtherBorder() == null)
                                        .min(Comparator.comparingDouble(place ->
                                                position.metresTo(new Position(place.latitude(), place.longitude()))))
                                        .map(Agreement.Place::name)
                                        .orElse(null)));
    }

    /** Named operators may come to read all of this, so it names no operator and no cell of theirs. */
    public void propose(Organisation complainant, Form draft, CellVerdict cell, List<CellVerdict> all) {
        String carrier = (words.of(cell.technology()) + " " + requireNonNullElse(cell.band(), "")).strip();
        String place = draft.value("place");
        LocalDate day = cell.working().measuredOn();
        draft.with("harm", Harm.INTERFERENCE)
                .with("firstSeenOn", day)
                .with("title", place.isEmpty() ? null : words.say("proposed.title", carrier, place))
                .with(
                        "description",
                        words.say(
                                cell.verdict() == Verdict.EXCEEDS
                                        ? "proposed.description-exceeds"
                                        : "proposed.description",
                                day,
                                carrier));
        all.stream()
                .filter(own -> own.isOf(complainant.networks())
                        && own.technology() == cell.technology()
                        && own.channel() != null
                        && Objects.equals(own.band(), cell.band()))
                .max(Comparator.comparing((CellVerdict own) -> Objects.equals(own.channel(), cell.channel()))
                        .thenComparing(CellVerdict::readings))
                .ifPresent(victim -> draft.with("channel", victim.channel()).with("code", victim.code()));
    }
}

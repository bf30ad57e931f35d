package org.envalira.sitecheck;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Versions;
import org.envalira.complaint.view.Summary;
import org.envalira.language.Phrase;
import org.envalira.radio.Technology;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What a revision means for a complaint or a site check that is older than it. */
@Component
@RequiredArgsConstructor
public class LaterVersions {

    private final Versions versions;

    /** For a complaint that had no agreed limit on the day of its notice, and has one now. */
    public @Nullable Phrase limitOf(Summary complaint) {
        String band = complaint.subject().band();
        return !complaint.lacksLimit() || band == null
                ? null
                : firstWithLimit(
                                complaint.subject().technology(),
                                band,
                                complaint.timing().notifiedOn())
                        .map(version -> Phrase.of("later.limit-of-complaint", version.version(), version.inForceFrom()))
                        .orElse(null);
    }

    /** For a cell that was measured before its band got a limit. */
    Optional<Phrase> limitOf(CellVerdict cell) {
        return Optional.ofNullable(cell.band())
                .flatMap(band -> firstWithLimit(cell.technology(), band, LocalDate.MIN))
                .map(version -> Phrase.of("later.limit-of-cell", version.version(), version.inForceFrom()));
    }

    private Optional<Agreement> firstWithLimit(Technology technology, String band, LocalDate from) {
        return versions.from(from).stream()
                .filter(version ->
                        !version.inForceFrom().isAfter(versions.today().inForceFrom())
                                && version.hasLimit(technology, band))
                .findFirst();
    }

    /** For saved cells of which some would now be judged by another version than they were. */
    public @Nullable Phrase judgeOf(List<CellVerdict> cells) {
        return cells.stream()
                .filter(cell -> cell.furtherBorder() == null)
                .map(CellVerdict::working)
                .flatMap(working -> Stream.of(
                                working.measuredOn(), requireNonNullElse(working.measuredUntil(), working.measuredOn()))
                        .flatMap(day -> versions.forComplaintsOn(day).stream())
                        .filter(version -> !version.version().equals(working.version())))
                .findFirst()
                .map(version -> Phrase.of("later.judge", version.version()))
                .orElse(null);
    }
}

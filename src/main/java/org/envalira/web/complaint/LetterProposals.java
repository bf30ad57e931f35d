package org.envalira.web.complaint;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.Harm;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.input.Form;
import org.envalira.letter.ReadLetter;
import org.envalira.parsing.Texts;
import org.envalira.sitecheck.SiteChecks;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.web.sitecheck.ReportProposals;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What the page of an incoming letter starts with. All of it can be corrected there. */
@Component
@RequiredArgsConstructor
class LetterProposals {
    /** Those that a letter plainly is when they are awaited. One that confirms or closes is never ticked for the reader. */
    private static final Set<Step> PLAIN = Set.of(Step.REPLY, Step.ACKNOWLEDGE, Step.ANSWER, Step.PROVIDE_DETAILS);

    private static final Set<Step> USUAL = Set.of(
            Step.REQUEST_DETAILS,
            Step.REPORT_REMEDY,
            Step.GIVE_NEWS,
            Step.CONFIRM,
            Step.PERSISTS,
            Step.ACCEPT_CLOSURE,
            Step.DECLINE_CLOSURE);

    /** What an administration settles at home, with fields that this page does not have. */
    private static final Set<Step> NOT_OFFERED =
            Set.of(Step.MERGE, Step.CORRECT_NOTICE_DATE, Step.RELEASE_OPERATOR, Step.FORWARD);

    /**
     * A file of the letter.
     *
     * @param cell that its verdict is about; null unless it is a site check
     */
    public record Brought(String name, long size, @Nullable CellVerdict cell, boolean lacksDay) {}

    private final ReportProposals reports;
    private final Organisations organisations;

    static List<Step> offered(ReadLetter read, boolean usual) {
        return read.steps().stream()
                .filter(step -> !NOT_OFFERED.contains(step) && (PLAIN.contains(step) || USUAL.contains(step)) == usual)
                .toList();
    }

    static List<Brought> files(ReadLetter read, List<SiteChecks.Sorted> sorted) {
        return sorted.stream()
                .map(file -> new Brought(
                        file.file().name(),
                        file.file().size(),
                        leading(read, file.measured()).orElse(null),
                        file.measured() != null && file.measured().lacksDay()))
                .toList();
    }

    /** The worst of those that are not of the complainant's country. */
    private static Optional<CellVerdict> leading(ReadLetter read, SiteChecks.@Nullable Preview measured) {
        Organisation victim =
                read.seen() == null ? read.from() : read.seen().summary().complainant();
        return Stream.ofNullable(measured)
                .flatMap(preview -> preview.assessment().cells().stream())
                .min(Comparator.comparing((CellVerdict cell) ->
                                victim != null && victim.country().equals(cell.transmitterCountry()))
                        .thenComparing(CellVerdict.BY_WEIGHT));
    }

    Form of(ReadLetter read, List<SiteChecks.Sorted> files) {
        Form proposed = new Form()
                .with("on", read.on())
                .with("text", read.text())
                .with("take", IntStream.range(0, files.size()).boxed().toList())
                .with("keepSender", true);
        Organisation from = read.from();
        if (from != null && read.complaint() == null) {
            List<Organisation> operators =
                    from.isAdministration() ? organisations.operatorsBeside(from) : List.of(from);
            proposed.with(
                            "complainant",
                            operators.size() == 1 ? operators.get(0).code() : null)
                    .with("harm", Harm.INTERFERENCE)
                    .with(
                            "title",
                            read.mail() == null
                                    ? null
                                    : Texts.start(
                                            read.mail().subject().replaceFirst("(?i)^((re|tr|fwd?|rv)\\h*:\\h*)+", ""),
                                            Form.LINE));
            files.stream()
                    .flatMap(file -> Stream.ofNullable(file.measured()))
                    .findFirst()
                    .ifPresent(preview -> leading(read, preview).ifPresent(cell -> {
                        reports.describe(proposed, cell, preview);
                        reports.propose(
                                operators.isEmpty() ? from : operators.get(0),
                                proposed,
                                cell,
                                preview.assessment().cells());
                    }));
        }
        return from == null || read.seen() == null
                ? proposed
                : proposed.with(
                        "steps",
                        read.steps().stream()
                                .filter(step -> PLAIN.contains(step)
                                        && read.seen()
                                                .summary()
                                                .turn()
                                                .waitingOn()
                                                .contains(from))
                                .toList());
    }
}

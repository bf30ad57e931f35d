package org.envalira.report;

import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Versions;
import org.envalira.border.Position;
import org.envalira.complaint.EntryQueries;
import org.envalira.complaint.Queue;
import org.envalira.complaint.queue.QueueFilters;
import org.envalira.complaint.step.State;
import org.envalira.complaint.view.Summary;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.input.Download;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.language.Phrase;
import org.envalira.language.Words;
import org.envalira.table.ColumnNames;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Figures for a bilateral meeting, over the complaints that the viewer is a party to. A merged one counts as the one that it became. */
@Service
@RequiredArgsConstructor
public class Statistics {
    /** The days for which complaints waited on a party. */
    public record Waiting(Organisation party, int complaints, int days) {}

    /** A place, and where it is if that is known. */
    public record PlaceCount(
            String name, int complaints, @Nullable Position position) {}

    /** Each list has its largest first. */
    public record Report(
            LocalDate notifiedFrom,
            LocalDate notifiedUntil,
            Tally all,
            List<Tally> byDirection,
            List<Tally> byBand,
            List<Tally> byTechnology,
            List<Tally> byComplainant,
            List<Tally> byNamedOperator,
            List<Waiting> waiting,
            List<PlaceCount> places) {
        public Map<String, List<Tally>> groups() {
            Map<String, List<Tally>> groups = new LinkedHashMap<>();
            groups.put("direction", byDirection);
            groups.put("band", byBand);
            groups.put("technology", byTechnology);
            groups.put("complainant", byComplainant);
            groups.put("operator", byNamedOperator);
            return groups;
        }
    }

    private final Queue queue;
    private final EntryQueries entryQueries;
    private final ListExports exports;
    private final Versions versions;
    private final Words words;
    private final Clock clock;

    /** The last twelve months, unless the query says otherwise. */
    public Report of(Actor actor, Input<PeriodRequest> query) {
        actor.requireMember();
        PeriodRequest period = query.valid();
        LocalDate until = requireNonNullElse(period.notifiedUntil(), LocalDate.now(clock));
        LocalDate from =
                requireNonNullElse(period.notifiedFrom(), until.minusYears(1).plusDays(1));
        if (from.isAfter(until)) {
            throw Refusal.invalid("notifiedUntil", "arrangement.ends-first");
        }
        List<Summary> all = queue.all(actor, Input.of(QueueFilters.notifiedBetween(from, until, period.from())))
                .filter(complaint -> complaint.state() != State.MERGED)
                .toList();
        return new Report(
                from,
                until,
                Tally.of(Phrase.of("tab.all"), all),
                by(
                        all,
                        complaint -> Stream.of(
                                Phrase.of("country." + complaint.complainant().country()))),
                by(
                        all,
                        complaint -> Stream.of(
                                requireNonNullElse(complaint.subject().bandName(), Phrase.of("form.not-known")))),
                by(
                        all,
                        complaint -> Stream.of(
                                Phrase.of(complaint.subject().technology().key()))),
                by(all, complaint -> Stream.of(Phrase.of("word.name", complaint.complainant()))),
                by(all, complaint -> complaint.named().stream().map(operator -> Phrase.of("word.name", operator))),
                waiting(all),
                places(all, entryQueries.positionsSince(actor, from)));
    }

    public Download export(Actor actor, Input<PeriodRequest> query, String type) {
        Report report = of(actor, query);
        Stream<List<@Nullable Object>> tallies = Stream.concat(
                Stream.of(row("", report.all())),
                report.groups().entrySet().stream()
                        .flatMap(group -> group.getValue().stream()
                                .map(tally -> row(words.say("statistics.by." + group.getKey()), tally))));
        Stream<List<@Nullable Object>> waits = report.waiting().stream()
                .map(wait -> Arrays.<@Nullable Object>asList(
                        words.say("statistics.waiting"),
                        wait.party(),
                        wait.complaints(),
                        null,
                        null,
                        null,
                        null,
                        null,
                        wait.days(),
                        null));
        Stream<List<@Nullable Object>> places = report.places().stream()
                .map(place -> Arrays.<@Nullable Object>asList(
                        words.say("statistics.places"),
                        place.name(),
                        place.complaints(),
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null));
        return exports.table(
                actor,
                type,
                "report",
                List.of(
                        "group",
                        "name",
                        "complaints",
                        "open",
                        "settled",
                        "late",
                        "percentInTime",
                        "medianDays",
                        "days",
                        "notCovered"),
                Stream.concat(tallies, Stream.concat(waits, places)));
    }

    private List<@Nullable Object> row(String group, Tally tally) {
        return Arrays.<@Nullable Object>asList(
                group,
                words.say(tally.name()),
                tally.complaints(),
                tally.open(),
                tally.settled(),
                tally.late(),
                tally.percentInTime(),
                tally.medianDays(),
                null,
                tally.notCovered());
    }

    private static <K> Map<K, List<Summary>> grouped(List<Summary> all, Function<Summary, Stream<K>> keys) {
        Map<K, List<Summary>> groups = new LinkedHashMap<>();
        all.forEach(complaint -> keys.apply(complaint)
                .forEach(key ->
                        groups.computeIfAbsent(key, unseen -> new ArrayList<>()).add(complaint)));
        return groups;
    }

    private static List<Tally> by(List<Summary> all, Function<Summary, Stream<Phrase>> names) {
        return grouped(all, names).entrySet().stream()
                .map(group -> Tally.of(group.getKey(), group.getValue()))
                .sorted(Comparator.comparingInt(Tally::complaints).reversed())
                .toList();
    }

    private static List<Waiting> waiting(List<Summary> all) {
        return grouped(
                        all,
                        complaint -> complaint.parties().stream()
                                .filter(party -> complaint.turn().daysWaitedOn().containsKey(party.code())))
                .entrySet()
                .stream()
                .map(group -> new Waiting(
                        group.getKey(),
                        group.getValue().size(),
                        group.getValue().stream()
                                .mapToInt(complaint -> complaint
                                        .turn()
                                        .daysWaitedOn()
                                        .getOrDefault(group.getKey().code(), 0))
                                .sum()))
                .sorted(Comparator.comparingInt(Waiting::days).reversed())
                .toList();
    }

    /** A place that the agreement's map names is recognised within a longer name. Any other lies where a description says. */
    private List<PlaceCount> places(List<Summary> all, Map<String, Position> described) {
        Map<String, Agreement.Place> known = new LinkedHashMap<>();
        versions.today().places().forEach(place -> known.put(ColumnNames.key(place.name()), place));
        return grouped(all, complaint -> {
                    String typed = ColumnNames.key(complaint.subject().place());
                    return Stream.of(known.keySet().stream()
                            .filter(typed::contains)
                            .findFirst()
                            .orElse(typed));
                })
                .entrySet()
                .stream()
                .map(group -> {
                    Agreement.Place town = known.get(group.getKey());
                    List<Summary> there = group.getValue();
                    return town != null
                            ? new PlaceCount(town.name(), there.size(), new Position(town.latitude(), town.longitude()))
                            : new PlaceCount(
                                    there.get(0).subject().place(),
                                    there.size(),
                                    there.stream()
                                            .flatMap(complaint ->
                                                    Stream.ofNullable(described.get(complaint.reference())))
                                            .findFirst()
                                            .orElse(null));
                })
                .sorted(Comparator.comparingInt(PlaceCount::complaints).reversed())
                .toList();
    }
}

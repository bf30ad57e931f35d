package org.envalira.report;

import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.border.Position;
import org.envalira.complaint.EntryQueries;
import org.envalira.complaint.Queue;
import org.envalira.complaint.queue.QueueFilters;
import org.envalira.complaint.view.Summary;
import org.envalira.directory.Actor;
import org.envalira.directory.Borders;
import org.envalira.directory.Organisation;
import org.envalira.input.Download;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.language.Words;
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

    /** Each list has its largest first, but for that over time, which is by the month of notice, or past three years by the year. That by border is empty where there is only one. */
    public record Report(
            LocalDate notifiedFrom,
            LocalDate notifiedUntil,
            Tally all,
            List<Tally> byBorder,
            List<Tally> byDirection,
            List<Tally> byBand,
            List<Tally> byTechnology,
            List<Tally> byComplainant,
            List<Tally> byNamedOperator,
            List<Waiting> waiting,
            List<PlaceCount> places,
            List<Tally> overTime) {
        public Map<String, List<Tally>> groups() {
            Map<String, List<Tally>> groups = new LinkedHashMap<>();
            if (!byBorder.isEmpty()) {
                groups.put("border", byBorder);
            }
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
    private final Borders borders;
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
        Counts counts = new Counts(
                versions.today().places(), entryQueries.positionsSince(actor, from), borders.areSeveral(actor));
        queue.toCount(actor, QueueFilters.notifiedBetween(from, until, period.from(), period.border()))
                .filter(Summary::counts)
                .forEach(counts::add);
        return counts.report(from, until);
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
                Stream.concat(
                        tallies,
                        Stream.concat(
                                Stream.concat(waits, places),
                                report.overTime().stream()
                                        .map(tally -> row(words.say("statistics.over-time"), tally)))));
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
}

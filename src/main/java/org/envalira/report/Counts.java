package org.envalira.report;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.envalira.agreement.Agreement;
import org.envalira.border.Position;
import org.envalira.complaint.view.Summary;
import org.envalira.directory.Organisation;
import org.envalira.language.Phrase;
import org.envalira.table.ColumnNames;

/** Counts a period's complaints in every way that a report shows, in one pass. */
final class Counts {
    private static final int MOST_MONTHS = 36;

    private final Tally.Counter all = new Tally.Counter();
    private final Map<String, Map<Phrase, Tally.Counter>> groups = new HashMap<>();
    private final NavigableMap<YearMonth, Tally.Counter> months = new TreeMap<>();
    private final Map<Integer, Tally.Counter> years = new HashMap<>();
    private final Map<Organisation, Statistics.Waiting> waiting = new LinkedHashMap<>();
    private final Map<String, Statistics.PlaceCount> places = new LinkedHashMap<>();
    private final Map<String, Agreement.Place> towns = new LinkedHashMap<>();
    private final Map<String, Position> described;
    private final boolean byBorder;

    /** The positions are by reference. */
    Counts(List<Agreement.Place> towns, Map<String, Position> described, boolean byBorder) {
        this.byBorder = byBorder;
        towns.forEach(town -> this.towns.put(ColumnNames.key(town.name()), town));
        this.described = described;
    }

    void add(Summary complaint) {
        all.add(complaint);
        if (byBorder) {
            add("border", Phrase.of("country." + complaint.otherAdministration().country()), complaint);
        }
        add("direction", Phrase.of("country." + complaint.complainant().country()), complaint);
        add("band", requireNonNullElse(complaint.subject().bandName(), Phrase.of("form.not-known")), complaint);
        add(
                "technology",
                Phrase.of("word.name", complaint.subject().technology().name()),
                complaint);
        add("complainant", Phrase.of("word.name", complaint.complainant()), complaint);
        complaint.blamed().forEach(operator -> add("operator", Phrase.of("word.name", operator), complaint));
        months.computeIfAbsent(YearMonth.from(complaint.timing().notifiedOn()), unseen -> new Tally.Counter())
                .add(complaint);
        years.computeIfAbsent(complaint.timing().notifiedOn().getYear(), unseen -> new Tally.Counter())
                .add(complaint);
        for (Organisation party : complaint.parties()) {
            Optional.ofNullable(complaint.turn().daysWaitedOn().get(party.code()))
                    .ifPresent(days -> waiting.merge(
                            party,
                            new Statistics.Waiting(party, 1, days),
                            (sum, one) -> new Statistics.Waiting(party, sum.complaints() + 1, sum.days() + days)));
        }
        addPlace(complaint);
    }

    private void add(String group, Phrase name, Summary complaint) {
        groups.computeIfAbsent(group, unseen -> new LinkedHashMap<>())
                .computeIfAbsent(name, unseen -> new Tally.Counter())
                .add(complaint);
    }

    /** A place that the agreement's map names is recognised within a longer name. Any other lies where a description says. */
    private void addPlace(Summary complaint) {
        String typed = ColumnNames.key(complaint.subject().place());
        String key = towns.keySet().stream().filter(typed::contains).findFirst().orElse(typed);
        Agreement.Place town = towns.get(key);
        places.merge(
                key,
                town != null
                        ? new Statistics.PlaceCount(town.name(), 1, new Position(town.latitude(), town.longitude()))
                        : new Statistics.PlaceCount(
                                complaint.subject().place(), 1, described.get(complaint.reference())),
                (sum, one) -> new Statistics.PlaceCount(
                        sum.name(), sum.complaints() + 1, sum.position() != null ? sum.position() : one.position()));
    }

    Statistics.Report report(LocalDate from, LocalDate until) {
        return new Statistics.Report(
                from,
                until,
                all.named(Phrase.of("tab.all")),
                by("border"),
                by("direction"),
                by("band"),
                by("technology"),
                by("complainant"),
                by("operator"),
                waiting.values().stream()
                        .sorted(Comparator.comparingInt(Statistics.Waiting::days)
                                .reversed())
                        .toList(),
                places.values().stream()
                        .sorted(Comparator.comparingInt(Statistics.PlaceCount::complaints)
                                .reversed())
                        .toList(),
                overTime());
    }

    private List<Tally> by(String group) {
        return groups.getOrDefault(group, Map.of()).entrySet().stream()
                .map(each -> each.getValue().named(each.getKey()))
                .sorted(Comparator.comparingInt(Tally::complaints).reversed())
                .toList();
    }

    /** From the first complaint to the last, with the gaps between. */
    private List<Tally> overTime() {
        if (months.isEmpty()) {
            return List.of();
        }
        if (months.firstKey().until(months.lastKey(), ChronoUnit.MONTHS) >= MOST_MONTHS) {
            return IntStream.rangeClosed(
                            months.firstKey().getYear(), months.lastKey().getYear())
                    .mapToObj(year -> years.getOrDefault(year, new Tally.Counter())
                            .named(Phrase.of("word.name", String.valueOf(year))))
                    .toList();
        }
        return Stream.iterate(
                        months.firstKey(), month -> !month.isAfter(months.lastKey()), month -> month.plusMonths(1))
                .map(month -> months.getOrDefault(month, new Tally.Counter()).named(Phrase.of("word.name", month)))
                .toList();
    }
}

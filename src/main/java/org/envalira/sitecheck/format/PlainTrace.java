package org.envalira.sitecheck.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.envalira.language.Folding;
import org.envalira.parsing.Numbers;
import org.envalira.sitecheck.reading.MeasurementCollector;
import org.envalira.sitecheck.reading.Remark;
import org.envalira.sitecheck.reading.SkipCause;
import org.envalira.table.ColumnChoices;
import org.envalira.table.FilledColumns;
import org.envalira.table.Row;
import org.envalira.table.Sheet;
import org.envalira.table.Table;

/** A trace that is no more than a frequency and a level in each row, with or without a header, as a tinySA or a script saves it. */
final class PlainTrace implements Format {
    private static final int FEWEST_POINTS = 3;

    @Override
    public String code() {
        return "trace";
    }

    @Override
    public boolean read(Sheet sheet, MeasurementCollector collector, ColumnChoices choices) {
        for (Table table : sheet.candidates()) {
            List<Row> head = table.head().stream().map(PlainTrace::cells).toList();
            List<Row> above = head.stream().takeWhile(row -> !isPoint(row)).toList();
            List<Row> points = head.stream().filter(PlainTrace::isPoint).toList();
            Row header = above.stream()
                    .filter(row ->
                            row.size() > 1 && Folding.fold(row.get(0)).matches("(?s)\\W*(freq.*|f\\W.*|[kmg]?hz\\W*)"))
                    .reduce((first, last) -> last)
                    .orElse(null);
            if (header != null
                    ? !points.isEmpty()
                            && header.values().stream()
                                    .noneMatch(name -> Folding.fold(name)
                                            .matches("(?s).*(?<![a-z])(lat|lon|lng|coord|position|[xy]$).*"))
                            && header.size() <= 5
                    : isSweep(above, points)) {
                read(table, header == null ? new Row(0, List.of()) : header, points.get(0), collector);
                return true;
            }
        }
        return false;
    }

    private static void read(Table table, Row header, Row first, MeasurementCollector collector) {
        double hertz = hertz(
                Vocabulary.unitOf(header.get(0)) + Numbers.unitOf(first.get(0)),
                Numbers.parse(first.get(0)),
                collector);
        String unit = Vocabulary.unitOf(header.get(1)) + Levels.unitIn(first.get(1));
        collector
                .spectrum()
                .unit(
                        unit.endsWith("dbm")
                                ? "dBm"
                                : unit.endsWith("dbuvm") ? "dBµV/m" : unit.endsWith("dbuv") ? "dBµV" : "dB");
        FilledColumns filled = new FilledColumns(header);
        table.forEach(written -> {
            Row row = cells(written);
            if (row.line() >= first.line()) {
                filled.accept(row);
                if (table.byCommas()
                        && row.size() > Math.max(2, header.size())
                        && (Values.areHalves(row.get(0), row.get(1)) || Values.areHalves(row.get(1), row.get(2)))) {
                    collector.skip(row.line(), SkipCause.SPLIT_AT_DECIMAL_COMMAS);
                } else if (!collector.spectrum().add(Numbers.parse(row.get(0)) * hertz, Numbers.parse(row.get(1)))) {
                    collector.skip(row.line(), SkipCause.NO_LEVEL);
                }
            }
        });
        collector.leftUnread(filled.names(column -> column > 1), List.of());
    }

    /** Without a unit, the one that makes the first frequency that of a radio service. */
    private static double hertz(String unit, double first, MeasurementCollector collector) {
        if (unit.endsWith("hz")) {
            return unit.endsWith("khz") ? 1e3 : unit.endsWith("mhz") ? 1e6 : unit.endsWith("ghz") ? 1e9 : 1;
        }
        collector.remark(Remark.FREQUENCY_UNIT_GUESSED);
        return first >= 1e7 ? 1 : first >= 1e4 ? 1e3 : first >= 10 ? 1e6 : 1e9;
    }

    /** With no names, it takes rising frequencies and levels below 0 dB to be sure. */
    private static boolean isSweep(List<Row> above, List<Row> points) {
        return above.stream().allMatch(row -> row.size() < 2 || row.get(0).startsWith("#"))
                && points.size() >= FEWEST_POINTS
                && points.stream().allMatch(row -> row.size() == 2 && Numbers.parse(row.get(1)) < 0)
                && IntStream.range(1, FEWEST_POINTS)
                        .allMatch(i -> Numbers.parse(points.get(i).get(0))
                                > Numbers.parse(points.get(i - 1).get(0)));
    }

    private static boolean isPoint(Row row) {
        return Numbers.parse(row.get(0)) > 0 && !Double.isNaN(Numbers.parse(row.get(1)));
    }

    /** Without the empty cells at either end. Spaces part the two where nothing else does. */
    private static Row cells(Row row) {
        List<String> cells =
                new ArrayList<>(row.values().stream().dropWhile(String::isEmpty).toList());
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return new Row(
                row.line(),
                cells.size() == 1 && cells.get(0).matches("[\\d.eE+]+ +-?[\\d.]+")
                        ? List.of(cells.get(0).split(" +", 2))
                        : cells);
    }
}

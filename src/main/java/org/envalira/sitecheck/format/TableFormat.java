package org.envalira.sitecheck.format;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.envalira.input.Form;
import org.envalira.radio.Technology;
import org.envalira.sitecheck.reading.MeasurementCollector;
import org.envalira.sitecheck.reading.Remark;
import org.envalira.sitecheck.reading.Sample;
import org.envalira.sitecheck.reading.SkipCause;
import org.envalira.table.ColumnChoices;
import org.envalira.table.ColumnNames;
import org.envalira.table.FilledColumns;
import org.envalira.table.Row;
import org.envalira.table.Sheet;
import org.envalira.table.guess.Guesses;

/** A format with a header that names its columns. A subclass says how it is recognised, and where it departs from the usual. */
abstract class TableFormat implements Format {
    /** By the keys of the header's names. */
    abstract boolean recognises(Set<String> keys);

    Optional<Column> column(int index, String name) {
        return Vocabulary.column(index, name);
    }

    Optional<Technology> technology(String name) {
        return Technology.named(name);
    }

    /** Phones write 0 for a channel that they do not know, and anything for a bandwidth. */
    boolean isPhoneLog() {
        return true;
    }

    /** Whether a neighbour's slot only seems to hold a cell. */
    boolean isFiller(Sample neighbour) {
        return false;
    }

    /** How much a row looks like this format's header; 0 if not at all. */
    int score(Row row) {
        return recognises(row.values().stream()
                        .filter(name -> name.length() <= Form.LINE)
                        .map(ColumnNames::key)
                        .collect(Collectors.toSet()))
                ? 1 + columns(row).size()
                : 0;
    }

    Optional<Sheet.Header> header(Sheet sheet) {
        return sheet.columnHeader(this::score);
    }

    /** With those that its values show, for a format whose names are not all known. */
    List<Column> columns(Row header, Guesses guesses, MeasurementCollector collector) {
        return columns(header);
    }

    /** A number alone makes a cell only beside a code or a channel of that number: "RSRP 2" may be a second antenna. */
    final List<Column> columns(Row header) {
        List<Column> named = IntStream.range(0, header.size())
                .boxed()
                .flatMap(index -> column(index, header.get(index).replaceAll("\\h", " ")).stream())
                .toList();
        Set<String> identified = named.stream()
                .filter(column -> column.meaning() == Meaning.CODE || column.meaning() == Meaning.CHANNEL)
                .map(Column::group)
                .collect(Collectors.toSet());
        boolean plainLevel = named.stream()
                .anyMatch(column ->
                        column.meaning().isLevel() && column.serving() && column.rank() < Vocabulary.DERIVED_RANK);
        return named.stream()
                .filter(column -> !plainLevel || !column.serving() || column.rank() < Vocabulary.DERIVED_RANK)
                .filter(column ->
                        !column.group().startsWith(NameParts.BY_NUMBER) || identified.contains(column.group()))
                .toList();
    }

    @Override
    public final boolean read(Sheet sheet, MeasurementCollector collector, ColumnChoices choices) {
        Sheet.Header header = header(sheet).orElse(null);
        if (header == null) {
            return false;
        }
        Row names = header.names();
        Guesses guesses = new Guesses(names, header.sample());
        MeasurementColumns.Chosen chosen = MeasurementColumns.chosen(
                        choices, names, columns(names, guesses, collector), guesses)
                .orElse(null);
        if (chosen == null) {
            return false;
        }
        List<Column> columns = chosen.columns();
        CopiedLevels copies = new CopiedLevels(columns, guesses);
        RowReader reader = new RowReader(this, header, columns, collector);
        FilledColumns filled = new FilledColumns(names);
        header.dataAbove().forEach(row -> collector.skip(row.line(), SkipCause.ABOVE_HEADER));
        header.forEachRow(filled.andThen(copies.any() ? row -> reader.accept(copies.apply(row)) : reader));
        if (copies.any()) {
            collector.remark(Remark.LEVEL_COPIED);
        }
        collector.guessed(chosen.understanding().guesses().stream()
                .filter(guess -> reader.hasUsed(guess.position()))
                .toList());
        collector.leftUnread(List.of(), chosen.understanding().suspects());

        collector.leftUnread(
                filled.names(column -> !reader.hasUsed(column)),
                filled.names(column -> reader.hasMissed(column)
                        && !copies.involves(column)
                        && Vocabulary.mayMatter(names.get(column))));
        return true;
    }
}

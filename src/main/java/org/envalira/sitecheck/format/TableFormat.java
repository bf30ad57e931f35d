package org.envalira.sitecheck.format;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.envalira.input.Form;
import org.envalira.radio.Technology;
import org.envalira.sitecheck.reading.MeasurementCollector;
import org.envalira.sitecheck.reading.Sample;
import org.envalira.table.ColumnNames;
import org.envalira.table.Row;
import org.envalira.table.Sheet;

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

    final List<Column> columns(Row header) {
        return IntStream.range(0, header.size())
                .boxed()
                .flatMap(index -> column(index, header.get(index).replaceAll("\\h", " ")).stream())
                .toList();
    }

    @Override
    public final boolean read(Sheet sheet, MeasurementCollector collector, ColumnChoices choices) {
        Sheet.Header header = sheet.header(this::score).orElse(null);
        List<Column> columns = header == null
                ? null
                : choices.apply(header.row(), columns(header.row())).orElse(null);
        if (header == null || columns == null) {
            return false;
        }
        header.forEachRow(new RowReader(this, header, columns, collector));
        return true;
    }
}

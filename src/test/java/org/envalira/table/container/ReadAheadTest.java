package org.envalira.table.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.envalira.table.Row;
import org.envalira.table.Table;
import org.junit.jupiter.api.Test;

class ReadAheadTest {
    private static final int ROWS = 50_000;

    private final AtomicInteger made = new AtomicInteger();

    private void make(Consumer<Row> reader) {
        while (made.get() < ROWS) {
            reader.accept(new Row(made.incrementAndGet(), List.of("a", "b")));
        }
    }

    @Test
    void theSourcesFailureComesAfterAllItsRows() {
        List<Integer> lines = new ArrayList<>();

        assertThatThrownBy(() -> ReadAhead.read(
                        reader -> {
                            make(reader);
                            throw Sheets.damaged();
                        },
                        row -> lines.add(row.line())))
                .hasMessage("file.damaged");
        assertThat(lines).hasSize(ROWS).isSorted();
    }

    @Test
    void aReaderThatRefusesStopsTheSource() {
        assertThatThrownBy(() -> ReadAhead.read(
                        reader -> {
                            while (true) {
                                made.set(0);
                                make(reader);
                            }
                        },
                        row -> {
                            throw Table.rowTooLong();
                        }))
                .hasMessage("file.line-too-long");
    }
}

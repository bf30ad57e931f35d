package org.envalira.sitecheck.format;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.envalira.radio.CellIdentities;
import org.envalira.radio.Technology;
import org.envalira.sitecheck.reading.Sample;
import org.envalira.table.Row;

/** Finds the identity of a row's cell: by itself, as a node and a cell of that, or at the end of a global one. */
final class IdentityColumns {
    private final Map<String, Optional<Long>> known = new HashMap<>();

    long read(Row row, Slot slot, Technology technology) {
        String cell = slot.text(row, technology, Meaning.CELL_ID);
        String node = slot.text(row, technology, Meaning.NODE);
        String global = slot.text(row, technology, Meaning.CGI);
        if (cell.isEmpty() && global.isEmpty()) {
            return Sample.UNKNOWN;
        }
        Long id = Values.remembered(
                known,
                technology.code() + cell + " " + node + " " + global,
                unseen -> CellIdentities.idOf(technology, cell)
                        .or(() ->
                                node.isEmpty() ? Optional.empty() : CellIdentities.idOf(technology, node + "-" + cell))
                        .or(() -> CellIdentities.idOf(technology, global)));
        return id == null ? Sample.UNKNOWN : id;
    }
}

package org.envalira.sitecheck.station;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.envalira.border.Border;
import org.envalira.border.NationalGrid;
import org.envalira.border.Position;
import org.envalira.table.PositionColumns;
import org.envalira.table.PositionNames;
import org.envalira.table.guess.PositionGuesses;
import org.envalira.table.list.KeptRows;
import org.envalira.table.list.ListRow;
import org.envalira.table.list.ListTable;

/** Gathers the rows of a list of stations as they are read. A long list is cut to the border's surroundings on the way. */
final class ListedRows implements Consumer<ListRow> {
    /** A list with more rows than this is a country's, or a region's. */
    static final int LONGEST_WHOLE = 5000;

    private static final int MOST_NEAR = 20_000;
    private static final int MOST_ANTENNAS = 100_000;

    private final Border border;
    private final NationalGrid grid;
    private final Map<ListTable, PositionColumns> positions = new HashMap<>();
    private final KeptRows antennas = new KeptRows(MOST_ANTENNAS);
    private final KeptRows first = new KeptRows(LONGEST_WHOLE);
    private final KeptRows near = new KeptRows(MOST_NEAR);
    private int placed;

    ListedRows(Border border, NationalGrid grid) {
        this.border = border;
        this.grid = grid;
    }

    @Override
    public void accept(ListRow row) {
        if (!PositionNames.locate(row.table().columns().keySet())) {
            antennas.add(row);
            return;
        }
        if (++placed <= LONGEST_WHOLE) {
            first.add(row);
        }
        Position position = positionOf(row);
        // A row without a position is kept, to be named as wrong.
        if (Double.isNaN(position.latitude() + position.longitude())
                || border.isNear(position.latitude(), position.longitude())) {
            near.add(row);
        }
    }

    StationGuesses guesser() {
        return new StationGuesses(new PositionGuesses(border, grid));
    }

    Position positionOf(ListRow row) {
        return positions
                .computeIfAbsent(row.table(), table -> {
                    PositionColumns columns = new PositionColumns(table.names(), table.columns(), grid);
                    table.alsoUses(columns::uses);
                    return columns;
                })
                .in(row.row());
    }

    /** The rows of tables that give positions. */
    List<ListRow> placed() {
        return isCut() ? near.all() : first.all();
    }

    /** The rows of tables that only name their support. */
    List<ListRow> antennas() {
        return antennas.all();
    }

    boolean isCut() {
        return placed > LONGEST_WHOLE;
    }

    int cutOff() {
        return placed - placed().size();
    }
}

package org.envalira.table.list;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;

/** Rows that are held in memory, within limits. */
public final class KeptRows {
    private static final int MOST_MEGABYTES = 20;

    private final List<ListRow> rows = new ArrayList<>();
    private final int most;
    private long weight;

    public KeptRows(int most) {
        this.most = most;
    }

    public void add(ListRow row) {
        weight += row.row().weight();
        if (rows.size() == most) {
            throw Refusal.tooLarge("file", "file.too-many-rows", most);
        }
        if (weight > MOST_MEGABYTES * Upload.MEGABYTE) {
            throw Refusal.tooLarge("file", "file.rows-too-large", MOST_MEGABYTES);
        }
        rows.add(row);
    }

    public List<ListRow> all() {
        return Collections.unmodifiableList(rows);
    }
}

package org.envalira.sitecheck.format;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.envalira.sitecheck.reading.Sample;
import org.envalira.table.ColumnNames;

/** G-NetTrack Pro and Lite logs and maps, with the neighbour cells of their long layout. */
final class GNetTrack extends TableFormat {
    private static final Pattern NEIGHBOUR = Pattern.compile("n(tech|cell|arfcn|rxlev)(\\d+)");
    private static final Map<String, Meaning> MEANINGS =
            Map.of("tech", Meaning.TECHNOLOGY, "cell", Meaning.CODE, "arfcn", Meaning.CHANNEL, "rxlev", Meaning.LEVEL);
    private static final int FILLER_DBM = -51;

    @Override
    public String code() {
        return "g-nettrack";
    }

    @Override
    boolean recognises(Set<String> keys) {
        boolean log = keys.containsAll(List.of("timestamp", "longitude", "latitude"))
                && (keys.contains("networktech") || keys.contains("networkmode"));
        return log || keys.containsAll(List.of("technology", "mode", "location", "cgi", "cellid"));
    }

    @Override
    Optional<Column> column(int index, String name) {
        String key = ColumnNames.key(name);
        Matcher neighbour = NEIGHBOUR.matcher(key);
        if (neighbour.matches()) {
            return Optional.of(Column.of(index, requireNonNull(MEANINGS.get(neighbour.group(1))), "dbm")
                    .in(neighbour.group(2), false));
        }
        return switch (key) {
            case "location" -> Optional.of(Column.of(index, Meaning.FIX, ""));
            case "psc", "pc" -> Optional.of(Column.of(index, Meaning.CODE, ""));
            case "rssi", "lterssi" -> Optional.empty();
            default -> super.column(index, name);
        };
    }

    @Override
    boolean isFiller(Sample neighbour) {
        return neighbour.channel == Sample.UNKNOWN && neighbour.level == FILLER_DBM;
    }
}

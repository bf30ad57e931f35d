package org.envalira.sitecheck.format;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.Pattern;
import org.envalira.language.Folding;
import org.envalira.parsing.Numbers;
import org.envalira.sitecheck.reading.Sample;
import org.envalira.table.Row;

/** Reads what a table's rows say of their fix: where it comes from, whether it was lost, and how old it is. */
final class FixColumns {

    private static final Pattern FROM_NETWORK = Pattern.compile("n|network|coarse");
    private static final Pattern LOST = Pattern.compile(
            "0|-1|v|void|no|none|false|(gps ?)?(lost|invalid|unavailable)|no[ _-]?(fix|gps|signal)|(fix|signal)[ _-]lost|not[ _-](valid|fixed)|stale|old|cached|last[ _-]?known|searching|non|faux|aucun|perdue?|invalide|(sans|pas de|sense) (fix|signal|senyal|position|posicio)|cap|perdu(t|da)");
    private static final long HOUR_MILLIS = Duration.ofHours(1).toMillis();

    /** In km/h or in m/s, a receiver that stands still reports less. */
    private static final double LEAST_SPEED = 2;

    private final List<Column> columns;
    private final Times fixTimes;
    private boolean countsSatellites;
    private String lastStatus = "";
    private boolean lastFromNetwork;
    private boolean lastLost;

    FixColumns(List<Column> all, Times fixTimes) {
        this.columns = all.stream()
                .filter(column -> EnumSet.range(Meaning.FIX, Meaning.SPEED).contains(column.meaning()))
                .toList();
        this.fixTimes = fixTimes;
    }

    boolean uses(int index) {
        return columns.stream().anyMatch(column -> column.index() == index);
    }

    /** The sample has its time already. */
    void read(Row row, Sample sample) {
        sample.networkFix = false;
        sample.fixLost = false;
        sample.moving = false;
        sample.fixAgeS = Double.NaN;
        for (Column column : columns) {
            String text = row.get(column.index());
            switch (column.meaning()) {
                case FIX -> readStatus(text, sample);
                case FIX_AGE -> sample.fixAgeS = seconds(text, column.unit());
                case FIX_TIME -> sample.fixAgeS = ageS(fixTimes.epochMillis(text), sample.epochMillis);
                case SATELLITES -> readSatellites(Numbers.parse(text), sample);
                default -> sample.moving |= Numbers.parse(text) >= LEAST_SPEED;
            }
        }
    }

    private void readStatus(String text, Sample sample) {
        if (!text.equals(lastStatus)) {
            lastStatus = text;
            String status = Folding.fold(text).replaceFirst("[.,]0+$", "");
            lastFromNetwork = FROM_NETWORK.matcher(status).matches();
            lastLost = LOST.matcher(status).matches();
        }
        sample.networkFix |= lastFromNetwork;
        sample.fixLost |= lastLost;
    }

    /** Some phones write 0 throughout, so that means no fix only once the file has counted some. */
    private void readSatellites(double count, Sample sample) {
        countsSatellites |= count > 0;
        sample.fixLost |= countsSatellites && count == 0;
    }

    private static double seconds(String text, String columnUnit) {
        boolean milliseconds = text.endsWith("ms") || (columnUnit.equals("ms") && !text.endsWith("s"));
        return Numbers.parse(text.endsWith("s") ? text.replaceFirst("m?s$", "") : text) / (milliseconds ? 1000 : 1);
    }

    /** Whole hours are left out: a fix's time is often in UTC, or has no date, beside a local time that has. */
    private static double ageS(long fixedAt, long readAt) {
        if (fixedAt == Sample.NO_TIME || readAt == Sample.NO_TIME) {
            return Double.NaN;
        }
        long withinHour = Math.floorMod(readAt - fixedAt, HOUR_MILLIS);
        return (double) Math.min(withinHour, HOUR_MILLIS - withinHour) / 1000;
    }
}

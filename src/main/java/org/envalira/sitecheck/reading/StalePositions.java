package org.envalira.sitecheck.reading;

import java.util.Set;
import java.util.stream.IntStream;
import org.envalira.agreement.Conventions;
import org.envalira.border.Position;

/**
 * Finds the readings whose position is out of date. A file may say so. If it does not, a position that never changes
 * is either a parked car or a receiver that repeats its last fix, and only the second has a speed or ends in a leap.
 */
final class StalePositions {

    /** No drive test is this fast, in metres a second. */
    private static final int IMPOSSIBLE_SPEED = 70;

    private static final int NONE = -1;

    private final Readings readings;

    private final Set<Remark> remarks;

    private Position held = new Position(0, 0);
    private long heldSince = Sample.NO_TIME;
    private long lastTime = Sample.NO_TIME;

    /** The first reading that has had the held position for longer than a fix lasts. */
    private int firstOverdue = NONE;

    StalePositions(Readings readings, Set<Remark> remarks) {
        this.readings = readings;
        this.remarks = remarks;
    }

    /** Called with each sample once it has been added to the readings. */
    void follow(Sample sample, Conventions conventions) {
        int reading = readings.size() - 1;
        if (sample.latitude != held.latitude()
                || sample.longitude != held.longitude()
                || sample.epochMillis < lastTime
                || lastTime == Sample.NO_TIME) {
            moveOn(sample, reading, conventions);
        }
        lastTime = sample.epochMillis;
        boolean overdue = lastTime - heldSince > conventions.oldestFixS() * 1000L;
        if (overdue && firstOverdue == NONE) {
            firstOverdue = reading;
        }
        if (sample.fixLost || sample.fixAgeS > conventions.oldestFixS() || (overdue && sample.moving)) {
            mark(reading);
        }
    }

    private void moveOn(Sample sample, int reading, Conventions conventions) {
        Position next = new Position(sample.latitude, sample.longitude);
        if (firstOverdue != NONE
                && sample.epochMillis > lastTime
                && isLeap(held.metresTo(next), (sample.epochMillis - lastTime) / 1000.0, conventions)) {
            IntStream.range(firstOverdue, reading).forEach(this::mark);
        }
        held = next;
        heldSince = sample.epochMillis;
        firstOverdue = NONE;
    }

    private static boolean isLeap(double metres, double seconds, Conventions conventions) {
        return metres > conventions.worstAccuracyM() && metres > IMPOSSIBLE_SPEED * seconds;
    }

    /** The next file of an archive has nothing to do with this one's last position. */
    void endFile() {
        lastTime = Sample.NO_TIME;
        firstOverdue = NONE;
    }

    private void mark(int reading) {
        readings.markStale(reading);
        remarks.add(Remark.STALE_POSITIONS);
    }
}

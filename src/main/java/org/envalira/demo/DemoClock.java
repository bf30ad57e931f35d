package org.envalira.demo;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import org.springframework.context.annotation.Primary;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;

/** The real clock, but for a shift: the demo turns it back to fill in the past. */
@Component
@Primary
@Profile("demo")
public final class DemoClock extends Clock {
    private final Clock real;
    private volatile Duration shift = Duration.ZERO;

    DemoClock(ZoneId zone) {
        real = Clock.system(zone);
    }

    public void setTo(Instant moment) {
        shift = Duration.between(real.instant(), moment);
    }

    public void reset() {
        shift = Duration.ZERO;
    }

    @Override
    public Instant instant() {
        return real.instant().plus(shift).truncatedTo(ChronoUnit.MILLIS);
    }

    @Override
    public ZoneId getZone() {
        return real.getZone();
    }

    @Override
    public Clock withZone(ZoneId zone) {
        return Clock.offset(real, shift).withZone(zone);
    }
}

package org.envalira.prediction;

import java.util.ArrayList;
import java.util.List;
import org.envalira.language.Phrase;
import org.envalira.propagation.SectorAntenna;
import org.jspecify.annotations.Nullable;

/**
 * Settings with which a station is predicted to keep its limits.
 *
 * @param homeShare of the home ground that it served, the part that it still serves, from 0 to 1; null if it served none
 * @param rough whether it leans on the flat part of the antenna's pattern
 */
public record Cure(
        double eirpDbm,
        @Nullable Double tiltDeg,
        @Nullable Double azimuthDeg,
        @Nullable Double homeShare,
        boolean rough) {
    /** Only what differs from the station as it is. */
    public List<Phrase> changesTo(Transmitter now) {
        SectorAntenna antenna = now.antenna();
        List<Phrase> changes = new ArrayList<>();
        if (antenna != null && tiltDeg != null && tiltDeg != antenna.tilt()) {
            changes.add(Phrase.of("cure.tilt", antenna.tilt(), tiltDeg));
        }
        if (antenna != null && azimuthDeg != null && azimuthDeg != antenna.azimuth()) {
            changes.add(Phrase.of("cure.azimuth", antenna.azimuth(), azimuthDeg));
        }
        if (eirpDbm != now.eirpDbm()) {
            changes.add(Phrase.of("cure.power", now.eirpDbm(), eirpDbm));
        }
        return changes;
    }

    public Phrase cost() {
        return homeShare == null
                ? Phrase.of("cure.serves-nothing")
                : Phrase.of("cure.still-serves", Math.round(100 * homeShare));
    }
}

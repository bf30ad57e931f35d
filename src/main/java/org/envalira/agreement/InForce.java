package org.envalira.agreement;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Which version holds on which day.
 *
 * @param versions oldest first
 * @param lastDay null unless a country has withdrawn
 */
record InForce(List<Agreement> versions, @Nullable LocalDate lastDay) {
    Optional<Agreement> on(LocalDate day) {
        return day.isBefore(versions.get(0).inForceFrom()) || (lastDay != null && day.isAfter(lastDay))
                ? Optional.empty()
                : Optional.of(nearest(day));
    }

    Agreement nearest(LocalDate day) {
        LocalDate within = lastDay != null && day.isAfter(lastDay) ? lastDay : day;
        return versions.stream()
                .reduce((earlier, later) -> later.inForceFrom().isAfter(within) ? earlier : later)
                .orElseThrow();
    }
}

package org.envalira.complaint.queue;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.envalira.language.Coded;

/** The parts of a queue.  */
public enum Tab implements Coded {
    NEEDS_US,
    WAITING,
    OVERDUE,
    ENDED,
    ALL;

    public static final List<Tab> OPEN = List.of(NEEDS_US, WAITING);

    public List<Filed> parts() {
        return switch (this) {
            case NEEDS_US -> List.of(Filed.NEEDS_US, Filed.ENDED_TASK);
            case WAITING -> List.of(Filed.WAITING);
            case OVERDUE -> Filed.OPEN;
            case ENDED -> List.of(Filed.ENDED_TASK, Filed.ENDED);
            case ALL -> List.of(Filed.values());
        };
    }

    public static Map<Tab, Long> noCounts() {
        Map<Tab, Long> counts = new EnumMap<>(Tab.class);
        Arrays.stream(values()).forEach(tab -> counts.put(tab, 0L));
        return counts;
    }
}

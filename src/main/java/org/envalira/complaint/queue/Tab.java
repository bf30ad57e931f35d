package org.envalira.complaint.queue;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.envalira.language.Coded;

/** The parts of a queue. A complaint is filed under one of three, and the others follow from that. */
public enum Tab implements Coded {
    NEEDS_US,
    WAITING,
    OVERDUE,
    ENDED,
    ALL;

    public static final List<Tab> OPEN = List.of(NEEDS_US, WAITING);

    public List<Tab> parts() {
        return switch (this) {
            case OVERDUE -> OPEN;
            case ALL -> List.of(NEEDS_US, WAITING, ENDED);
            default -> List.of(this);
        };
    }

    public static Map<Tab, Long> noCounts() {
        Map<Tab, Long> counts = new EnumMap<>(Tab.class);
        Arrays.stream(values()).forEach(tab -> counts.put(tab, 0L));
        return counts;
    }

    /** Adds complaints that are filed here to every tab that shows them. */
    public void count(Map<Tab, Long> counts, boolean pastTheirDay, long complaints) {
        counts.merge(this, complaints, Long::sum);
        counts.merge(ALL, complaints, Long::sum);
        counts.merge(OVERDUE, pastTheirDay && this != ENDED ? complaints : 0, Long::sum);
    }
}

package org.envalira.complaint.queue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Where a complaint is filed in one party's queue. The tabs follow from that. */
public enum Filed {
    NEEDS_US,
    WAITING,
    /** It has ended, and some evidence is still to be passed on. */
    ENDED_TASK,
    ENDED;

    public static final List<Filed> OPEN = List.of(NEEDS_US, WAITING);

    public static Filed of(boolean open, boolean task) {
        return open ? (task ? NEEDS_US : WAITING) : (task ? ENDED_TASK : ENDED);
    }

    boolean hasEnded() {
        return !OPEN.contains(this);
    }

    /** Adds complaints that are filed here to every tab that shows them. */
    public void count(Map<Tab, Long> counts, boolean pastTheirDay, long complaints) {
        Arrays.stream(Tab.values())
                .filter(tab -> tab.parts().contains(this) && (tab != Tab.OVERDUE || pastTheirDay))
                .forEach(tab -> counts.merge(tab, complaints, Long::sum));
    }
}

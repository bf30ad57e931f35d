package org.envalira.directory.contact;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.envalira.directory.Organisations;
import org.envalira.language.Coded;

/**
 * How a contact differs between two lists.
 *
 * @param fields those that changed
 */
public record ListChange(ChangeKind kind, ContactView contact, List<String> fields) {
    /** What became of the contact. */
    public enum ChangeKind implements Coded {
        ADDED,
        CHANGED,
        REMOVED
    }

    static List<ListChange> between(
            List<SentList.SentContact> before, List<SentList.SentContact> after, Organisations organisations) {
        Map<UUID, SentList.SentContact> gone = new LinkedHashMap<>();
        before.forEach(line -> gone.put(line.contactId(), line));
        List<ListChange> changes = new ArrayList<>();
        for (SentList.SentContact line : after) {
            SentList.SentContact old = gone.remove(line.contactId());
            if (old == null) {
                changes.add(new ListChange(ChangeKind.ADDED, line.view(organisations), List.of()));
            } else if (!old.details().equals(line.details())) {
                changes.add(new ListChange(
                        ChangeKind.CHANGED,
                        line.view(organisations),
                        old.details().differences(line.details())));
            }
        }
        gone.values()
                .forEach(line -> changes.add(new ListChange(ChangeKind.REMOVED, line.view(organisations), List.of())));
        return changes;
    }
}

package org.envalira.complaint.carried;

import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import lombok.With;

/**
 * What one side keeps of the parcels of one complaint. It is stored.
 *
 * @param counter of its last parcel. It is a time in milliseconds, so that it goes on rising after a backup is restored.
 * @param heard the counter of the last parcel that came
 * @param heads on the neighbour's side: each head that came, and how long the history was then
 * @param held our entries that the other side has, as it last said
 */
@With
public record Ledger(long counter, long heard, String heardDigest, List<Head> heads, Set<UUID> held) {
    public static final Ledger NEW = new Ledger(0, 0, "", List.of(), Set.of());

    public record Head(int lines, String id) {}

    /** The head that was known when the line at a position was written. */
    public String headAt(int position) {
        return heads.stream()
                .filter(head -> head.lines() <= position)
                .reduce((earlier, later) -> later)
                .map(Head::id)
                .orElse("");
    }

    public Ledger withHead(int lines, String id) {
        return headAt(lines).equals(id)
                ? this
                : withHeads(Stream.concat(heads.stream(), Stream.of(new Head(lines, id)))
                        .toList());
    }
}

package org.envalira.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Says what is wrong with one chain of the log.
 *
 * @param isSigned is given a text and its signature
 */
record ChainCheck(String chain, BiPredicate<String, String> isSigned) {
    /** A row as it is stored. Its record is null if the row makes no sense. */
    record Signed(int position, @Nullable LogRecord record, String signature) {}

    record SealedHead(AuditLog.Head head, String seal) {}

    /** The head is null if it has been removed. */
    List<String> faults(List<Signed> rows, @Nullable SealedHead stored) {
        List<String> faults = new ArrayList<>();
        AuditLog.Head reached = new AuditLog.Head(0, "");
        for (Signed row : rows) {
            if (row.position() != reached.length() + 1) {
                faults.add(missing(reached.length() + 1, row.position() - 1));
            } else if (row.record() == null
                    || !isSigned.test(row.record().signedText(reached.signature()), row.signature())) {
                faults.add("record " + row.position() + " was changed or moved.");
            }
            reached = new AuditLog.Head(row.position(), row.signature());
        }
        if (stored == null) {
            faults.add("the chain was removed.");
        } else if (stored.head().length() > reached.length()) {
            faults.add(missing(reached.length() + 1, stored.head().length()));
        } else if (!stored.head().equals(reached) || !isSigned.test(reached.signedText(chain), stored.seal())) {
            faults.add("its end was changed, at or after record " + reached.length() + ".");
        }
        return faults.stream().map(fault -> "Log of " + chain + ": " + fault).toList();
    }

    private static String missing(int first, int last) {
        return (first >= last ? "record " + first + " is" : "records " + first + " to " + last + " are") + " missing.";
    }
}

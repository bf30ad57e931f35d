package org.envalira.complaint.view;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.envalira.complaint.step.ReplyFinding;
import org.envalira.directory.Organisation;
import org.jspecify.annotations.Nullable;

/**
 * What one party has to do about a complaint, what it calls it, and what it can expect.
 *
 * @param expectedOn when the neighbouring administration expects a remedy
 * @param theirReference the other administration's, for an administration
 * @param consentPending for a named operator, whether its administration has asked for something to be shared with it
 */
public record Agenda(
        List<Task> tasks,
        @Nullable LocalDate expectedOn,
        @Nullable String ourReference,
        @Nullable String theirReference,
        List<OperatorReply> replies,
        boolean consentPending) {
    public boolean has(String kind) {
        return tasks.stream().anyMatch(task -> task.kind().code().equals(kind));
    }

    public Optional<OperatorReply> replyOf(Organisation operator) {
        return replies.stream()
                .filter(reply -> reply.operator().equals(operator))
                .findFirst();
    }

    public boolean anyFound(ReplyFinding finding) {
        return replies.stream().anyMatch(reply -> reply.finding() == finding);
    }
}

package org.envalira.complaint.view;

import java.time.LocalDate;
import org.envalira.complaint.step.ReplyFinding;
import org.envalira.directory.Organisation;
import org.jspecify.annotations.Nullable;

/** What a named operator replied, for itself and its administration. */
public record OperatorReply(
        Organisation operator,
        ReplyFinding finding,
        @Nullable LocalDate expectedOn) {}

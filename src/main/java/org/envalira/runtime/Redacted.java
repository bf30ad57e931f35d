package org.envalira.runtime;

import java.sql.SQLException;
import org.slf4j.LoggerFactory;

/** A failure as it may go into the log: its types and stack traces, without messages, which can quote what was typed. */
public final class Redacted extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int DEEPEST = 10;

    private Redacted(Throwable failure, int depth) {
        super(
                failure.getClass().getName()
                        + (failure instanceof SQLException sql ? ", SQL state " + sql.getSQLState() : ""),
                failure.getCause() == null || depth == DEEPEST ? null : new Redacted(failure.getCause(), depth + 1));
        setStackTrace(failure.getStackTrace());
    }

    /** With the logger of this class set to debug, failures are logged whole. */
    public static Throwable of(Throwable failure) {
        return failure instanceof Redacted
                        || LoggerFactory.getLogger(Redacted.class).isDebugEnabled()
                ? failure
                : new Redacted(failure, 0);
    }
}

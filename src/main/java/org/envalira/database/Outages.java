package org.envalira.database;

import com.zaxxer.hikari.SQLExceptionOverride;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.List;
import java.util.Set;
import org.envalira.runtime.Causes;
import org.envalira.runtime.DiskFull;
import org.h2.api.ErrorCode;
import org.h2.mvstore.MVStoreException;
import org.jspecify.annotations.Nullable;

/** Tells a full disk or a lost database from a fault of the program. The pool drops a connection that met one, so both mend themselves. */
public final class Outages implements SQLExceptionOverride {
    /** The SQL standard's and PostgreSQL's classes: connection, resources, shutdown, input and output. */
    private static final List<String> STATES = List.of("08", "53", "57P", "58");

    private static final Set<Integer> H2_CODES = Set.of(
            ErrorCode.IO_EXCEPTION_1,
            ErrorCode.IO_EXCEPTION_2,
            ErrorCode.DATABASE_IS_CLOSED,
            ErrorCode.DATABASE_CALLED_AT_SHUTDOWN,
            ErrorCode.CONNECTION_BROKEN_1);

    public static boolean explain(@Nullable Throwable failure) {
        return Causes.of(failure).anyMatch(Outages::isOne);
    }

    /** Two transactions wanted each other's rows, and the database undid this one: the SQL standard's class 40. */
    public static boolean isDeadlock(@Nullable Throwable failure) {
        return Causes.of(failure)
                .anyMatch(cause -> cause instanceof SQLException sql
                        && String.valueOf(sql.getSQLState()).startsWith("40"));
    }

    /** Every connection was in use for too long, with nothing wrong with the database. */
    public static boolean isOverload(@Nullable Throwable failure) {
        return Causes.of(failure)
                .anyMatch(
                        cause -> cause.getClass() == SQLTransientConnectionException.class && cause.getCause() == null);
    }

    private static boolean isOne(Throwable cause) {
        if (cause instanceof SQLException sql) {
            return sql instanceof SQLTransientConnectionException
                    || H2_CODES.contains(sql.getErrorCode())
                    || STATES.stream().anyMatch(String.valueOf(sql.getSQLState())::startsWith)
                    || "Connection is closed".equals(sql.getMessage());
        }
        return cause instanceof MVStoreException || cause instanceof DiskFull;
    }

    @java.lang.Override
    public SQLExceptionOverride.Override adjudicate(SQLException failure) {
        return explain(failure)
                ? SQLExceptionOverride.Override.MUST_EVICT
                : SQLExceptionOverride.Override.CONTINUE_EVICT;
    }
}

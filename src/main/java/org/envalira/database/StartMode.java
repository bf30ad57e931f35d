package org.envalira.database;

/** Why the application is being started. */
public enum StartMode {
    SERVE,
    /** A command that can run beside a server. */
    ASSIST,
    /** A command during which nothing else may use the data. */
    REWRITE,
    /** Like that, on a database that is still empty. */
    RESTORE
}

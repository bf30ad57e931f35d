package org.envalira.table.list;

import java.util.Map;
import org.envalira.table.guess.Guesses;

/** Finds, from a table's values, columns for the fields that its names leave without one. */
@FunctionalInterface
public interface ListGuesser {
    /** Adds what it finds to the columns, which are positions by field. */
    void complete(Guesses guesses, Map<String, Integer> columns);
}

package org.envalira.complaint.register;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.envalira.table.ColumnNames;

/**
 * A state or an operator in a register that Envalira does not know, so that the importer can say what it means.
 *
 * @param kind "state" or "operator"
 */
public record UnknownWord(String kind, String word) {
    /** The field in which its meaning is given. */
    @JsonProperty
    public String field() {
        return kind + "." + ColumnNames.key(word);
    }
}

package org.envalira.directory;

/** An event: whatever still holds the name or the details of the person with this address is to let go of them. */
public record PersonErased(String organisation, String email) {
    /** Stands for the name, in every language. */
    public static final String NAME = "—";
}

package org.envalira.complaint.register;

import jakarta.persistence.Embeddable;
import java.util.List;

/**
 * What an old register said of a complaint beyond its summary. Each text is codes with spaces between them.
 *
 * @param accused the operators that it blames, and that are no parties: only their own administration can name them
 * @param importUndone whether the import was taken back, so that the complaint counts nowhere
 */
@Embeddable
public record RegisterFacts(String accused, String otherTechnologies, String otherBands, boolean importUndone) {

    public static List<String> codesIn(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(" "));
    }

    /** With another register's accused, if this one has none. */
    public RegisterFacts orAccusedOf(RegisterFacts other) {
        return accused.isEmpty() ? new RegisterFacts(other.accused, otherTechnologies, otherBands, importUndone) : this;
    }

    public RegisterFacts undone() {
        return new RegisterFacts(accused, otherTechnologies, otherBands, true);
    }
}

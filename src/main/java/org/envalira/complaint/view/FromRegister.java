package org.envalira.complaint.view;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.envalira.agreement.Band;
import org.envalira.complaint.register.RegisterFacts;
import org.envalira.directory.Organisation;
import org.envalira.radio.Technology;

/**
 * What an old register said of a complaint beyond its summary.
 *
 * @param accused operators that it blames without their being parties; a named operator is not told of them
 * @param undone whether the import was taken back, so that the complaint counts nowhere
 */
public record FromRegister(
        List<Organisation> accused, List<Technology> otherTechnologies, List<String> otherBands, boolean undone) {

    public static FromRegister of(
            RegisterFacts facts, Function<String, Organisation> organisations, boolean withAccused) {
        return new FromRegister(
                RegisterFacts.codesIn(withAccused ? facts.accused() : "").stream()
                        .map(organisations)
                        .toList(),
                RegisterFacts.codesIn(facts.otherTechnologies()).stream()
                        .map(Technology::valueOf)
                        .toList(),
                RegisterFacts.codesIn(facts.otherBands()),
                facts.importUndone());
    }

    /** The other technologies and bands, to be said in a row. */
    public List<Object> others() {
        return Stream.<Object>concat(
                        otherTechnologies.stream(), otherBands.stream().map(Band::name))
                .toList();
    }
}

package org.envalira.directory;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.envalira.language.Folding;
import org.envalira.table.ColumnNames;

/** Tells whether two spellings name one organisation: "ORANGE", "Orange France" and "Orange F" do, "Orange ES" does not. */
public final class OrganisationNames {
    private static final Pattern SMALL_WORDS =
            Pattern.compile("(?<![a-z])(s\\.? ?a\\.?(?: ?[su]\\.?)?|france|fr|f|mobile|telecom)(?![a-z])");

    private OrganisationNames() {}

    /** The same for every spelling. */
    public static String key(String name) {
        String bare = ColumnNames.key(SMALL_WORDS.matcher(Folding.fold(name)).replaceAll(""));
        return bare.isEmpty() ? ColumnNames.key(name) : bare;
    }

    public static boolean names(String written, Organisation organisation) {
        return Stream.of(organisation.code(), organisation.name(), organisation.toString())
                .anyMatch(name ->
                        key(name).equals(key(written)) || ColumnNames.key(name).equals(ColumnNames.key(written)));
    }
}

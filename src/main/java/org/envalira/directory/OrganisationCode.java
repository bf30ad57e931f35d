package org.envalira.directory;

/** An organisation as a request names it, which may be none that exists. */
public record OrganisationCode(String text) {
    public static OrganisationCode of(String text) {
        return new OrganisationCode(text);
    }

    @Override
    public String toString() {
        return text;
    }
}

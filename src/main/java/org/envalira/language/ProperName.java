package org.envalira.language;

/** The name of an organisation. In a sentence, French and Catalan give an acronym that begins with a vowel its article. */
public interface ProperName {
    /** One that is known only as text. */
    record Written(String name) implements ProperName {
        @Override
        public String toString() {
            return name;
        }
    }
}

package org.envalira.account;

import org.envalira.directory.Organisation;
import org.jspecify.annotations.Nullable;

/**
 * How an organisation is reached: here, or by letter.
 *
 * @param here whether anyone there has ever signed in, and so can speak for it
 * @param writer the administration that writes to it and records its letters; null if it is here, or if nobody can
 */
public record Presence(boolean here, @Nullable Organisation writer) {
    static final Presence HERE = new Presence(true, null);

    public boolean isByLetter() {
        return writer != null;
    }
}

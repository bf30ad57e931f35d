package org.envalira.account;

import org.envalira.directory.Organisation;
import org.jspecify.annotations.Nullable;

/**
 * How an organisation is reached: here, or by letter.
 *
 * @param here whether anyone there has ever signed in, and so can speak for it
 * @param paired whether it has its accounts in the paired installation
 * @param writer the administration that writes to it and records its letters; null if it is here, or if nobody can
 */
public record Presence(
        boolean here, boolean paired, @Nullable Organisation writer) {
    static final Presence HERE = new Presence(true, false, null);

    public boolean isByLetter() {
        return writer != null;
    }
}

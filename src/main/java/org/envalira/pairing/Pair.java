package org.envalira.pairing;

import org.envalira.directory.Organisation;

/**
 * Two installations, as one of them knows them.
 *
 * @param generation rises when this side is restored or paired anew, which tells the peer to send everything again
 */
record Pair(
        Organisation administration,
        PairingKeys keys,
        Card own,
        Organisation peer,
        Card theirs,
        boolean direct,
        long generation) {}

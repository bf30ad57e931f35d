package org.envalira.directory;

import java.util.Optional;
import org.envalira.database.ShortLivedCache;
import org.envalira.input.Refusal;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Whether the agreement's other country runs an installation of its own, with which this one is paired. */
@Component
public class Peers {
    /** It is direct if parcels are posted to it, so that nobody has to carry them. */
    public record Peer(Organisation administration, boolean direct) {}

    private final ShortLivedCache<Optional<Peer>> known;

    Peers(JdbcClient database, Organisations organisations) {
        known = new ShortLivedCache<>(() -> database.sql("select peer, direct from pairing where peer is not null")
                .query((row, number) -> new Peer(organisations.get(row.getString(1)), row.getBoolean(2)))
                .optional());
    }

    public Optional<Peer> peer() {
        return known.get();
    }

    /** Whether the organisation has its accounts in the peer's installation. */
    public boolean isThere(Organisation organisation) {
        return peer().filter(peer -> peer.administration().country().equals(organisation.country()))
                .isPresent();
    }

    public boolean isDirect() {
        return peer().filter(Peer::direct).isPresent();
    }

    public void requireNotThere(Organisation organisation) {
        if (isThere(organisation)) {
            throw Refusal.conflict("pairing.speaks-for-itself", organisation);
        }
    }

    /** In the transaction that pairs or unpairs. */
    public void forget() {
        known.forget();
    }
}

package org.envalira.pairing;

import java.net.URI;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Presences;
import org.envalira.account.provider.GuardedPosts;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Versions;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.complaint.CarriedComplaints;
import org.envalira.complaint.carried.Carriages;
import org.envalira.crypto.Digests;
import org.envalira.database.Installation;
import org.envalira.directory.Actor;
import org.envalira.directory.NewOperator;
import org.envalira.directory.Organisation;
import org.envalira.directory.OrganisationAdministration;
import org.envalira.directory.OrganisationDetails;
import org.envalira.directory.Organisations;
import org.envalira.directory.Peers;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.input.field.Text;
import org.envalira.language.Phrase;
import org.envalira.mail.BaseUrl;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** An administration's manager pairs it with the other country's installation. The system administrator cannot, who could pair a server of their own. */
@Service
@Transactional
@RequiredArgsConstructor
public class Pairings {
    /**
     * How an administration stands with the other.
     *
     * @param card ours, to be sent
     * @param peer null until paired
     * @param other the administration that can be paired with
     * @param possible false where that has accounts here
     */
    public record Pairing(
            String card, String fingerprint, @Nullable PairedPeer peer, Organisation other, boolean possible) {}

    /**
     * The other installation, and how delivery to it goes.
     *
     * @param address null if its card has none
     * @param held whether nothing is posted, since this installation was restored and its mail is still off
     * @param waiting how many complaints have yet to be posted
     * @param caughtUpAt when it last had everything, by direct delivery
     */
    public record PairedPeer(
            Organisation administration,
            String fingerprint,
            @Nullable String address,
            boolean direct,
            boolean held,
            int waiting,
            @Nullable Instant caughtUpAt,
            @Nullable Instant failingSince,
            @Nullable Phrase fault) {}

    /** It is direct if parcels are to be posted to the card's address. */
    public record NewPairing(@Text String card, String fingerprint, boolean direct) {}

    public record Delivery(boolean direct) {}

    private final PairingRows rows;
    private final Peers peers;
    private final Presences presences;
    private final Organisations organisations;
    private final OrganisationAdministration directory;
    private final Carriages carriages;
    private final CarriedComplaints complaints;
    private final GuardedPosts posts;
    private final Installation installation;
    private final Versions versions;
    private final BaseUrl baseUrl;
    private final AuditLog log;
    private final Clock clock;

    /** Its keys are made the first time. */
    public Pairing of(Actor actor) {
        PairingRows.Stored stored = own(actor);
        String card = cardOf(actor.organisation(), stored.content().keys()).text();
        String theirs = stored.content().peerCard();
        Organisation other = organisations.partnerOf(actor.organisation().country());
        PairedPeer peer = null;
        if (theirs != null) {
            String address = Card.read(theirs).address();
            String fault = stored.fault();
            peer = new PairedPeer(
                    other,
                    Card.fingerprintOf(theirs),
                    address,
                    stored.direct(),
                    installation.isMailHeld(),
                    stored.direct() ? carriages.dueBefore(clock.instant()).size() : 0,
                    stored.caughtUpAt(),
                    stored.failingSince(),
                    fault == null
                            ? null
                            : fault.matches("\\d+")
                                    ? Phrase.of("pairing.refused", fault)
                                    : Phrase.of("pairing.fault." + fault));
        }
        return new Pairing(
                card,
                Card.fingerprintOf(card),
                peer,
                other,
                !presences.of(other.code()).here());
    }

    private PairingRows.Stored own(Actor actor) {
        actor.requireAdministration();
        actor.requireManager();
        installation.lock();
        if (rows.of(actor.organisation()).isEmpty()) {
            rows.keep(actor.organisation(), new PairingRows.Content(PairingKeys.generate(), null), null, false);
        }
        return rows.of(actor.organisation()).orElseThrow();
    }

    private Card cardOf(Organisation administration, PairingKeys keys) {
        return new Card(
                Card.FORMAT,
                administration.code(),
                administration.country(),
                agreementDigest(),
                PairingKeys.publicPartOf(keys.signing()),
                PairingKeys.publicPartOf(keys.sealing()),
                operatorsOf(administration),
                baseUrl.of(""));
    }

    List<NewOperator> operatorsOf(Organisation administration) {
        return organisations.operatorsOf(administration.country()).stream()
                .map(operator -> new NewOperator(
                        operator.code(),
                        operator.country(),
                        new OrganisationDetails(operator.name(), operator.toString(), operator.networks())))
                .toList();
    }

    /** Of what no revision and no release changes. */
    private String agreementDigest() {
        Agreement first = versions.first();
        return Digests.of(
                first.version(),
                first.signedOn(),
                first.inForceFrom(),
                first.zone(),
                new TreeSet<>(first.countryCodes()),
                first.procedure().deadlineDays());
    }

    /** Pairing again, as with the peer's new keys, loses nothing. */
    public Pairing pair(Actor actor, Input<NewPairing> input) {
        PairingRows.Stored stored = own(actor);
        Organisation other = organisations.partnerOf(actor.organisation().country());
        if (presences.of(other.code()).here()) {
            throw Refusal.conflict("pairing.is-here", other);
        }
        NewPairing request = input.valid();
        Card card = Card.read(request.card());
        if (!Card.fingerprintOf(request.card())
                .replace(" ", "")
                .equals(request.fingerprint().replaceAll("[\\s\\h.-]", ""))) {
            throw Refusal.invalid("fingerprint", "pairing.other-fingerprint");
        }
        if (!card.administration().equals(other.code()) || !card.country().equals(other.country())) {
            throw Refusal.invalid("card", "pairing.other-administration", other);
        }
        if (!card.agreement().equals(agreementDigest())) {
            throw Refusal.invalid("card", "pairing.other-agreement");
        }
        directory.learn(other, card.operators());
        PairingRows.Content content = new PairingRows.Content(stored.content().keys(), request.card());
        change(actor, content, request.direct(), () -> {
            rows.keep(actor.organisation(), content, other, request.direct());
            carriages.all().forEach(complaint -> complaints.sendAgain(complaint, false));
        });
        log.record(
                actor.author(), new AuditFact(Action.PAIRED, other.code(), null, Card.fingerprintOf(request.card())));
        return of(actor);
    }

    /** Turns direct delivery on or off. */
    public Pairing deliver(Actor actor, Input<Delivery> input) {
        PairingRows.Content content = own(actor).content();
        if (content.peerCard() == null) {
            throw Refusal.conflict("parcel.not-paired");
        }
        boolean direct = input.valid().direct();
        // The peer keeps what it has, so no file is sent again.
        change(actor, content, direct, () -> {
            rows.deliver(direct);
            carriages.all().forEach(carriages::sendAgain);
        });
        log.record(actor.author(), AuditFact.of(Action.POLICY_CHANGED, actor.code()));
        return of(actor);
    }

    /** What was waiting to be posted, and no longer will be, is to go by letter. */
    private void change(Actor actor, PairingRows.Content content, boolean direct, Runnable change) {
        Organisation other = organisations.partnerOf(actor.organisation().country());
        if (direct) {
            requireReachable(Card.read(String.valueOf(content.peerCard())));
        }
        List<Carriages.Due> unposted = peers.isDirect() && !direct ? carriages.dueBefore(clock.instant()) : List.of();
        change.run();
        peers.forget();
        unposted.forEach(due -> complaints.askForALetter(due, other));
    }

    private void requireReachable(Card card) {
        try {
            posts.check(URI.create(String.valueOf(card.address())));
        } catch (GuardedPosts.Unanswered | IllegalArgumentException refused) {
            throw Refusal.invalid("direct", "pairing.address-not-allowed", String.valueOf(card.address()));
        }
    }

    /** Everything stays. Its complaints go on by letter, or by parcel once the two are paired again. */
    public void unpair(Actor actor) {
        PairingRows.Stored stored = own(actor);
        peers.peer().filter(peer -> stored.peer() != null).ifPresent(peer -> {
            (peer.direct() ? carriages.dueBefore(clock.instant()) : List.<Carriages.Due>of())
                    .forEach(due -> complaints.askForALetter(due, peer.administration()));
            rows.keep(
                    actor.organisation(),
                    new PairingRows.Content(stored.content().keys(), null),
                    null,
                    false);
            peers.forget();
            log.record(
                    actor.author(),
                    AuditFact.of(Action.UNPAIRED, peer.administration().code()));
        });
    }

    /** For keys that somebody else may have. The peer has to pair with the new card. */
    public Pairing renewKeys(Actor actor) {
        PairingRows.Stored stored = own(actor);
        rows.keep(
                actor.organisation(),
                new PairingRows.Content(PairingKeys.generate(), stored.content().peerCard()),
                stored.peer() == null ? null : organisations.get(stored.peer()),
                stored.direct());
        log.record(actor.author(), AuditFact.of(Action.PAIRING_KEYS_CHANGED, actor.code()));
        return of(actor);
    }

    /** With no actor: whoever calls has checked who may. */
    Optional<Pair> current() {
        return peers.peer().flatMap(peer -> {
            Organisation administration =
                    organisations.partnerOf(peer.administration().country());
            return rows.of(administration)
                    .filter(stored -> stored.content().peerCard() != null)
                    .map(stored -> new Pair(
                            administration,
                            stored.content().keys(),
                            cardOf(administration, stored.content().keys()),
                            peer.administration(),
                            Card.read(String.valueOf(stored.content().peerCard())),
                            stored.direct(),
                            stored.generation()));
        });
    }
}

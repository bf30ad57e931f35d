package org.envalira.complaint;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.envalira.complaint.step.Side;
import org.envalira.complaint.view.Consent;
import org.envalira.complaint.view.EntryKind;
import org.envalira.directory.OrganisationAdministration;
import org.envalira.input.Refusal;

/**
 * The rules by which an entry travels. A refusal never depends on whether a competitor of the asker is a party, since
 * its wording would tell.
 */
record SharingRules(Complaint complaint, Entry entry) {
    /** An owner that is no party is an operator that was released. */
    private Side ownerSide() {
        return complaint.sideOf(entry.owner()).orElse(Side.NAMED);
    }

    /** Whether an operator is a party, and one that the entry may ever reach. */
    private boolean isEligible(String operator) {
        return !operator.equals(entry.owner())
                && complaint
                        .sideOf(operator)
                        .filter(side -> side.isOperator() && !(side == Side.NAMED && ownerSide() == Side.NAMED))
                        .isPresent();
    }

    /** A request overrides consent in advance too: else asking again would lift a refusal. */
    boolean hasConsentFor(String operator) {
        Consent own = entry.consents().get(operator);
        if (own != null) {
            return own.allows();
        }
        return complaint.sideOf(operator).equals(Optional.of(Side.NAMED)) && hasConsentInAdvance();
    }

    boolean hasConsentInAdvance() {
        return entry.consents()
                .getOrDefault(OrganisationAdministration.NAMED_OPERATORS, Consent.DECLINED)
                .allows();
    }

    /** The key of the reason why a reader cannot pass it to an organisation, if there is one. */
    Optional<String> obstacleToPassing(String from, String to) {
        Optional<Side> target =
                complaint.sideOf(to).filter(complaint.party(from).side()::isNextTo);
        if (target.isEmpty()) {
            return Optional.of("sharing.not-next");
        }
        if (entry.isReadBy(to) || !target.get().isOperator()) {
            return Optional.empty();
        }
        if (!isEligible(to)) {
            return Optional.of("sharing.competitor");
        }
        return from.equals(entry.owner()) || hasConsentFor(to) ? Optional.empty() : Optional.of("sharing.no-consent");
    }

    void requirePassable(String from, String to) {
        obstacleToPassing(from, to).ifPresent(key -> {
            throw Refusal.forbidden(key);
        });
    }

    EntryChange pass(String from, String to, boolean withStep) {
        requirePassable(from, to);
        return entry.passTo(to, withStep);
    }

    EntryChange setConsent(String operator, Consent consent) {
        return entry.setConsent(operator, consent, complaint.on(Side.NAMED));
    }

    boolean canBeConsentedFor(String operator) {
        return operator.equals(OrganisationAdministration.NAMED_OPERATORS)
                ? ownerSide() != Side.NAMED
                : isEligible(operator);
    }

    boolean lacksConsentFor(String operator) {
        return isEligible(operator) && !entry.isReadBy(operator) && !hasConsentFor(operator);
    }

    boolean mayAskConsent(String asker, String operator) {
        return !complaint.party(asker).side().isOperator()
                && !asker.equals(entry.owner())
                && complaint.sideOf(entry.owner()).isPresent()
                && isEligible(operator);
    }

    boolean canBeRecalledFrom(String reader) {
        return !entry.readers().getOrDefault(reader, false);
    }

    /** Takes it from a party and from all further down the chain, with any consent for them.  */
    EntryChange recall(String from) {
        if (!canBeRecalledFrom(from)) {
            throw Refusal.forbidden(from.equals(entry.owner()) ? "sharing.own" : "sharing.given-by-step");
        }
        Optional<Side> side = complaint.sideOf(from).filter(other -> other != ownerSide());
        if (side.isEmpty()) {
            return new EntryChange.None();
        }
        int away = Integer.signum(ownerSide().linksTo(side.get()));
        List<String> cut = complaint.chain().stream()
                .filter(party -> party.equals(from)
                        || Integer.signum(side.get()
                                        .linksTo(complaint.party(party).side()))
                                == away)
                .toList();
        Set<String> consented = Set.copyOf(entry.consents().keySet());
        List<String> lost = entry.takeFrom(cut);
        // Nobody is to be asked to send again what its owner has taken back.
        complaint.chain().stream()
                .filter(party -> side.get() != Side.NAMED && entry.isReadBy(party))
                .forEach(entry::keep);
        if (side.get() == Side.NAMED && hasConsentInAdvance()) {
            setConsent(from, Consent.DECLINED);
        } else if (away > 0) {
            setConsent(OrganisationAdministration.NAMED_OPERATORS, Consent.DECLINED);
        }
        return lost.isEmpty() && consented.equals(entry.consents().keySet())
                ? new EntryChange.None()
                : new EntryChange.Recalled(from, lost);
    }

    /** A released operator loses the entry, the consents for it, and those that it gave.  */
    EntryChange release(String operator) {
        if (operator.equals(entry.owner())) {
            entry.forgetConsents();
            return new EntryChange.Released(List.of());
        }
        return new EntryChange.Released(entry.takeFrom(List.of(operator)));
    }

    /** The description goes with a forwarding by itself. Whatever else its administration reads can. */
    boolean isOptionalOnForwarding() {
        return entry.kind() != EntryKind.DESCRIPTION || !entry.origin().equals(complaint.reference());
    }

    /** Whether the neighbour can pass it to whichever operator it names. */
    boolean isFreeForNamedOperators() {
        return entry.owner().equals(complaint.neighbour()) || hasConsentInAdvance();
    }

    /** Whether the neighbour has to ask, and may. */
    boolean needsConsentForNamedOperators() {
        return ownerSide().isAtHome() && !hasConsentInAdvance();
    }
}

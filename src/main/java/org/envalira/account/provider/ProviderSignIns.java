package org.envalira.account.provider;

import java.net.URI;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.envalira.account.request.ProviderAnswer;
import org.envalira.account.signin.Credentials;
import org.envalira.account.signin.SignIns;
import org.envalira.account.signin.Throttle;
import org.envalira.crypto.Digests;
import org.envalira.directory.Actor;
import org.envalira.input.EmailAddresses;
import org.envalira.input.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** The way to a provider and back. No transaction is open while the provider is called. */
@Service
@RequiredArgsConstructor
public class ProviderSignIns {
    /** Where to send the browser, and what its session must keep until it is back. */
    public record Start(URI address, Departure departure) {}

    /**
     * Somebody is back from the provider.
     *
     * @param signIn null if they were signed in already
     * @param idToken which the provider wants back to end its own session
     */
    public record Arrival(Credentials.@Nullable Issued signIn, String idToken) {}

    private static final String SIGNED_OUT = "signed-out-";

    private final Providers providers;
    private final ProviderLinks links;
    private final SignIns signIns;
    private final Throttle throttle;
    private final TransactionTemplate transactions;

    public Start start(String organisation) {
        try {
            Departure departure = Departure.to(organisation);
            return new Start(providers.clientOf(organisation).signInAddress(departure), departure);
        } catch (ProviderFailure failure) {
            providers.failed(organisation, failure);
            throw Refusal.conflict("provider.unreachable");
        }
    }

    /**
     * Signs in the account that is linked to the identity. A second factor is still asked for.
     *
     * @param linkSecret if not empty, the account whose secret it is gets linked first
     * @param present who is signed in already; linking their own account gives no new sign-in
     */
    public Arrival finish(
            Departure departure, ProviderAnswer answer, String linkSecret, @Nullable Actor present, String device) {
        String organisation = departure.organisation();
        if (!answer.state().equals(departure.state()) || answer.error().equals("access_denied")) {
            throw Refusal.forbidden("provider.refused");
        }
        try {
            OpenIdClient client = providers.clientOf(organisation);
            OpenIdClient.Identity identity = identify(client, departure, answer);
            providers.worked(organisation);
            if (!linkSecret.isEmpty()) {
                Optional<Credentials.Issued> linked = transactions.execute(transaction -> Optional.of(
                                links.link(linkSecret, client.registration(), organisation, identity.subject()))
                        .filter(account -> present == null || !present.account().equals(account.id()))
                        .map(account -> signIns.afterFirstStep(account, device)));
                return new Arrival(linked.orElse(null), identity.idToken());
            }
            Optional<Credentials.Issued> signIn =
                    transactions.execute(transaction -> links.accountOf(organisation, identity.subject())
                            .map(account -> signIns.afterFirstStep(account, device)));
            if (signIn.isEmpty()) {
                client.emailOf(identity)
                        .flatMap(EmailAddresses::parse)
                        .ifPresent(email -> offerLink(organisation, email));
                throw Refusal.forbidden("provider.not-linked");
            }
            return new Arrival(signIn.get(), identity.idToken());
        } catch (ProviderFailure failure) {
            providers.failed(organisation, failure);
            throw Refusal.forbidden("provider.failed");
        }
    }

    /** Where the provider ends its own session. Empty if it has no such page, cannot be reached, or has been removed. */
    public Optional<URI> signOutAddress(String organisation, String idToken) {
        try {
            return providers.registrationOf(organisation).isEmpty()
                    ? Optional.empty()
                    : providers.clientOf(organisation).signOutAddress(idToken, SIGNED_OUT + Digests.newSecret());
        } catch (ProviderFailure failure) {
            providers.failed(organisation, failure);
            return Optional.empty();
        }
    }

    /** Such an answer opens nothing, so its state need not be the one that was sent. */
    public static boolean endsSignOut(ProviderAnswer answer) {
        return answer.code().isEmpty() && answer.state().startsWith(SIGNED_OUT);
    }

    /** RFC 9207: a provider may say who it is in its answer. */
    private static OpenIdClient.Identity identify(OpenIdClient client, Departure departure, ProviderAnswer answer)
            throws ProviderFailure {
        if (!answer.issuer().isEmpty()
                && !answer.issuer().equals(client.registration().issuer().toString())) {
            throw Refusal.forbidden("provider.refused");
        }
        if (answer.code().isEmpty()) {
            // Anybody can put words into this address, and a manager will read them.
            throw new ProviderFailure(
                    ProviderFault.REQUEST_REFUSED, answer.error().matches("\\w{1,40}") ? answer.error() : "?");
        }
        return client.identify(departure, answer.code());
    }

    /** The answer is the same whether or not the address has an account. */
    private void offerLink(String organisation, String email) {
        throttle.attempt("link " + organisation + " " + email);
        transactions.executeWithoutResult(transaction -> links.mailLink(organisation, email));
    }
}

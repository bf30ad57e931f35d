package org.envalira.account.factor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.webauthn4j.WebAuthnManager;
import com.webauthn4j.converter.AttestedCredentialDataConverter;
import com.webauthn4j.converter.util.ObjectConverter;
import com.webauthn4j.credential.CredentialRecordImpl;
import com.webauthn4j.data.AuthenticationData;
import com.webauthn4j.data.AuthenticationParameters;
import com.webauthn4j.data.PublicKeyCredentialParameters;
import com.webauthn4j.data.PublicKeyCredentialType;
import com.webauthn4j.data.RegistrationParameters;
import com.webauthn4j.data.attestation.authenticator.AttestedCredentialData;
import com.webauthn4j.data.attestation.statement.COSEAlgorithmIdentifier;
import com.webauthn4j.data.client.Origin;
import com.webauthn4j.data.client.challenge.DefaultChallenge;
import com.webauthn4j.server.ServerProperty;
import com.webauthn4j.util.exception.WebAuthnException;
import java.time.Clock;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Account;
import org.envalira.account.AccountRepository;
import org.envalira.account.signin.Credentials;
import org.envalira.account.signin.SignIns;
import org.envalira.crypto.Digests;
import org.envalira.crypto.Keys;
import org.envalira.directory.Actor;
import org.envalira.input.Refusal;
import org.envalira.mail.BaseUrl;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.core.JacksonException;

/** Passkeys (WebAuthn). The device must verify its user, so a passkey is both factors and signs in by itself. */
@Service
@Transactional
@RequiredArgsConstructor
public class Passkeys {
    private static final List<PublicKeyCredentialParameters> ALGORITHMS = Stream.of(
                    COSEAlgorithmIdentifier.ES256, COSEAlgorithmIdentifier.EdDSA, COSEAlgorithmIdentifier.RS256)
            .map(algorithm -> new PublicKeyCredentialParameters(PublicKeyCredentialType.PUBLIC_KEY, algorithm))
            .toList();

    /** Loaded when the first passkey is used. */
    private static final class Library {
        static final WebAuthnManager MANAGER = WebAuthnManager.createNonStrictWebAuthnManager();
        static final AttestedCredentialDataConverter KEYS = new AttestedCredentialDataConverter(new ObjectConverter());
    }

    private final FactorRepository repository;
    private final Factors factors;
    private final AccountRepository accounts;
    private final SignIns signIns;
    private final BaseUrl baseUrl;
    private final Keys keys;
    private final Clock clock;

    /** For the browser's parseCreationOptionsFromJSON. */
    @Transactional(readOnly = true)
    public Map<String, Object> creationOptions(Actor actor, String challenge) {
        return Map.of(
                "challenge",
                challenge,
                "rp",
                Map.of("id", baseUrl.host(), "name", "Envalira"),
                "user",
                Map.of(
                        "id",
                        encoded(handle(actor.account())),
                        "name",
                        accounts.of(actor).email(),
                        "displayName",
                        actor.name()),
                "pubKeyCredParams",
                ALGORITHMS.stream()
                        .map(algorithm -> Map.of(
                                "type", "public-key", "alg", algorithm.getAlg().getValue()))
                        .toList(),
                "authenticatorSelection",
                Map.of("residentKey", "required", "requireResidentKey", true, "userVerification", "required"),
                "excludeCredentials",
                repository.findByAccountIdOrderByAddedAt(actor.account()).stream()
                        .filter(factor -> factor.kind() == FactorKind.PASSKEY)
                        .map(factor -> Map.of(
                                "type",
                                "public-key",
                                "id",
                                encoded(keyOf(factor).getCredentialId())))
                        .toList());
    }

    /** It names no account and no key, so it tells nothing about which exist. */
    @Transactional(propagation = Propagation.SUPPORTS)
    public Map<String, Object> requestOptions(String challenge) {
        return Map.of("challenge", challenge, "rpId", baseUrl.host(), "userVerification", "required");
    }

    public Factors.Added add(Actor actor, String answerJson, String challenge, String device) {
        Factor factor = verified(() -> {
            var made = requireNonNull(Library.MANAGER
                            .verifyRegistrationResponseJSON(
                                    answerJson, new RegistrationParameters(expected(challenge), ALGORITHMS, true, true))
                            .getAttestationObject())
                    .getAuthenticatorData();
            AttestedCredentialData key = requireNonNull(made.getAttestedCredentialData());
            Factor added = new Factor(
                    actor.account(), FactorKind.PASSKEY, device, Library.KEYS.convert(key), keys, clock.instant());
            added.identifyPasskey(Digests.of(encoded(key.getCredentialId())), made.getSignCount());
            return added;
        });
        if (repository.findByKeyHash(requireNonNull(factor.keyHash())).isPresent()) {
            throw refused();
        }
        return factors.add(actor, factor, device);
    }

    public Credentials.Issued signIn(String answerJson, String challenge, String device) {
        AuthenticationData proof = verified(() -> Library.MANAGER.parseAuthenticationResponseJSON(answerJson));
        Factor factor = Optional.ofNullable(proof.getCredentialId())
                .flatMap(id -> repository.findByKeyHash(Digests.of(encoded(id))))
                .filter(known -> Arrays.equals(handle(known.accountId()), proof.getUserHandle()))
                .orElseThrow(Passkeys::refused);
        CredentialRecordImpl stored = new CredentialRecordImpl(
                null, null, null, null, factor.counter(), keyOf(factor), null, null, null, null);
        verified(() -> Library.MANAGER.verify(
                proof, new AuthenticationParameters(expected(challenge), stored, null, true, true)));
        factor.use(stored.getCounter(), clock.instant());
        return signIns.start(
                accounts.findById(factor.accountId()).filter(Account::isActive).orElseThrow(Passkeys::refused), device);
    }

    private ServerProperty expected(String challenge) {
        return ServerProperty.builder()
                .origin(new Origin(baseUrl.of("")))
                .rpId(baseUrl.host())
                .challenge(new DefaultChallenge(challenge))
                .build();
    }

    private AttestedCredentialData keyOf(Factor factor) {
        return Library.KEYS.convert(factor.secret(keys));
    }

    /** The library fails in several ways on what is no answer of an authenticator. */
    private static <T> T verified(Supplier<T> check) {
        try {
            return check.get();
        } catch (WebAuthnException | JacksonException | IllegalArgumentException | NullPointerException wrong) {
            throw refused();
        }
    }

    private static Refusal refused() {
        return Refusal.conflict("factor.passkey-refused");
    }

    private static byte[] handle(UUID account) {
        return account.toString().getBytes(UTF_8);
    }

    private static String encoded(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}

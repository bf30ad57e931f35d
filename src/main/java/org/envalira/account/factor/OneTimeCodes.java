package org.envalira.account.factor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.eatthepath.otp.TimeBasedOneTimePasswordGenerator;
import java.security.InvalidKeyException;
import java.security.MessageDigest;
import java.time.Clock;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import javax.crypto.spec.SecretKeySpec;
import lombok.RequiredArgsConstructor;
import org.apache.commons.codec.binary.Base32;
import org.envalira.account.Account;
import org.envalira.account.request.NewApp;
import org.envalira.account.signin.Credential;
import org.envalira.account.signin.CredentialKind;
import org.envalira.account.signin.Credentials;
import org.envalira.account.signin.SignIns;
import org.envalira.account.signin.Throttle;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.crypto.Digests;
import org.envalira.crypto.Keys;
import org.envalira.directory.Actor;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.util.UriUtils;

/** The codes of an authenticator app (RFC 6238), and the second step of signing in. */
@Service
@RequiredArgsConstructor
public class OneTimeCodes {
    private static final TimeBasedOneTimePasswordGenerator GENERATOR = new TimeBasedOneTimePasswordGenerator();
    private static final int SECRET_BYTES = 20;

    private final FactorRepository repository;
    private final Factors factors;
    private final Credentials credentials;
    private final SignIns signIns;
    private final Throttle throttle;
    private final TransactionTemplate transactions;
    private final Keys keys;
    private final AuditLog log;
    private final Clock clock;

    public static String newSecret() {
        return new Base32()
                .encodeToString(Arrays.copyOf(Base64.getUrlDecoder().decode(Digests.newSecret()), SECRET_BYTES));
    }

    /** What an app reads from the QR code. */
    public static String uri(String secret, String email) {
        return "otpauth://totp/Envalira:" + UriUtils.encode(email, UTF_8) + "?issuer=Envalira&secret=" + secret;
    }

    @Transactional
    public Factors.Added add(Actor actor, Input<NewApp> input, String device) {
        NewApp app = input.valid();
        byte[] secret = new Base32().decode(app.appSecret());
        OptionalLong step =
                secret.length == SECRET_BYTES ? stepOf(secret, bare(app.oneTimeCode())) : OptionalLong.empty();
        Factor factor = new Factor(actor.account(), FactorKind.APP, "", secret, keys, clock.instant());
        factor.startAt(step.orElseThrow(() -> Refusal.invalid("oneTimeCode", "factor.wrong-code")));
        return factors.add(actor, factor, device);
    }

    public boolean isAwaited(String halfSignIn) {
        return credentials.find(CredentialKind.HALF_SIGN_IN, halfSignIn).isPresent();
    }

    /** Takes an app's code or a recovery code. The right password does not renew the allowance of attempts. */
    public Credentials.Issued complete(String halfSignIn, String code, String device) {
        Credential half =
                credentials.find(CredentialKind.HALF_SIGN_IN, halfSignIn).orElseThrow(Refusal::missing);
        Account account = credentials.holderOf(half).filter(Account::isActive).orElseThrow(Refusal::missing);
        throttle.attempt("code " + account.id());
        Optional<Credentials.Issued> signIn = transactions.execute(transaction -> {
            if (!spendAppCode(account, bare(code)) && !spendRecoveryCode(account, bare(code))) {
                log.record(account.author(), AuditFact.of(Action.SIGN_IN_FAILED, account.id()));
                return Optional.empty();
            }
            credentials.spend(half);
            throttle.forgive("code " + account.id());
            return Optional.of(signIns.start(account, device));
        });
        return signIn.orElseThrow(() -> Refusal.invalid("oneTimeCode", "factor.wrong-code"));
    }

    private boolean spendAppCode(Account account, String code) {
        return repository.findByAccountIdOrderByAddedAt(account.id()).stream()
                .filter(factor -> factor.kind() == FactorKind.APP)
                .anyMatch(app -> stepOf(app.secret(keys), code).stream()
                        .anyMatch(step -> repository.use(app.id(), step, clock.instant()) == 1));
    }

    private boolean spendRecoveryCode(Account account, String code) {
        Optional<Credential> found =
                credentials.find(CredentialKind.RECOVERY_CODE, code).filter(own -> own.isOf(account));
        found.ifPresent(credentials::spend);
        return found.isPresent();
    }

    private static String bare(String code) {
        return code.toLowerCase(Locale.ROOT).replaceAll("[\\s\\p{Z}-]", "");
    }

    /** A phone's clock may be one step off. */
    private OptionalLong stepOf(byte[] secret, String code) {
        long seconds = GENERATOR.getTimeStep().toSeconds();
        long now = clock.instant().getEpochSecond() / seconds;
        return LongStream.of(now, now - 1, now + 1)
                .filter(step -> MessageDigest.isEqual(
                        code.getBytes(UTF_8),
                        codeAt(secret, Instant.ofEpochSecond(step * seconds)).getBytes(UTF_8)))
                .findFirst();
    }

    private static String codeAt(byte[] secret, Instant moment) {
        try {
            return GENERATOR.generateOneTimePasswordString(
                    new SecretKeySpec(secret, GENERATOR.getAlgorithm()), moment, Locale.ROOT);
        } catch (InvalidKeyException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}

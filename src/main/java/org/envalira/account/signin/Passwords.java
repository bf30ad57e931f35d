package org.envalira.account.signin;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.util.Map;
import org.envalira.account.request.NewPassword;
import org.envalira.crypto.Digests;
import org.envalira.input.Faults;
import org.envalira.parsing.Texts;
import org.jspecify.annotations.Nullable;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.security.crypto.password.DelegatingPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;

/** Hashes passwords, and says what a new one must be. Length is what counts, so there are no rules of composition. */
public final class Passwords {
    private static final int SHORTEST = 12;
    private static final int LONGEST = 200;
    private static final int FEWEST_DIFFERENT = 5;
    private static final PasswordEncoder ENCODER =
            new DelegatingPasswordEncoder("bcrypt", Map.of("bcrypt", new BCryptPasswordEncoder(11)));

    /** Checked in place of a hash that does not exist, so that the answer takes as long. */
    private static final String NOBODYS = "{bcrypt}$2a$11$" + "a".repeat(53);

    private Passwords() {}

    public static void check(NewPassword chosen, Faults faults) {
        String password = normalised(chosen.password());
        if (password.length() < SHORTEST || password.length() > LONGEST) {
            faults.fault("password", "password.length", SHORTEST, LONGEST);
        } else if (password.chars().distinct().count() < FEWEST_DIFFERENT) {
            faults.fault("password", "password.too-plain");
        }
    }

    public static String hash(NewPassword chosen) {
        return requireNonNull(ENCODER.encode(shortened(normalised(chosen.password()))));
    }

    public static boolean matches(String typed, @Nullable String hash) {
        return ENCODER.matches(shortened(normalised(typed)), requireNonNullElse(hash, NOBODYS)) && hash != null;
    }

    /** Keyboards spell an accented letter in either of two ways. Stored hashes depend on every step here. */
    private static String normalised(String typed) {
        String lines = typed.replace("\r\n", "\n").replace('\r', '\n');
        return Normalizer.normalize(Texts.trimmed(lines.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "")), Normalizer.Form.NFKC);
    }

    /** bcrypt takes 72 bytes at most. */
    private static String shortened(String password) {
        return Digests.of(password);
    }
}

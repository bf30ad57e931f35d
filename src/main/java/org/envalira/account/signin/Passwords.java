package org.envalira.account.signin;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.util.Map;
import org.envalira.crypto.Digests;
import org.envalira.input.Form;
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

    public static String hashNew(Form form, String field) {
        String password = typed(form, field);
        if (password.length() < SHORTEST || password.length() > LONGEST) {
            form.fault(field, "password.length", SHORTEST, LONGEST);
        } else if (password.chars().distinct().count() < FEWEST_DIFFERENT) {
            form.fault(field, "password.too-plain");
        }
        form.check();
        return requireNonNull(ENCODER.encode(shortened(password)));
    }

    public static boolean matches(Form form, String field, @Nullable String hash) {
        return ENCODER.matches(shortened(typed(form, field)), requireNonNullElse(hash, NOBODYS)) && hash != null;
    }

    /** Keyboards spell an accented letter in either of two ways. Stored hashes depend on every step here. */
    private static String typed(Form form, String field) {
        String lines = form.raw(field).replace("\r\n", "\n").replace('\r', '\n');
        return Normalizer.normalize(Texts.trimmed(lines.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "")), Normalizer.Form.NFKC);
    }

    /** bcrypt takes 72 bytes at most. */
    private static String shortened(String password) {
        return Digests.of(password);
    }
}

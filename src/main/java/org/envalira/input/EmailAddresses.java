package org.envalira.input;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** E-mail addresses, kept in lower case. What passes here is safe in a mail header. */
public final class EmailAddresses {

    private static final String ATOM = "[a-z0-9!#$%&'*+/=?^_`{|}~-]+";
    private static final Pattern ADDRESS = Pattern.compile(ATOM + "(\\." + ATOM + ")*@[a-z0-9-]+(\\.[a-z0-9-]+)+");

    private EmailAddresses() {}

    /** Also takes what is pasted from a mail program: {@code Name <address>} and {@code mailto:address}. */
    public static Optional<String> parse(String text) {
        if (text.length() > Form.LINE) {
            return Optional.empty();
        }
        String address = text.toLowerCase(Locale.ROOT)
                .replaceFirst("^[^<>\\n]*<([^<>]+)>$", "$1")
                .replaceFirst("^mailto:", "");
        return Optional.of(address).filter(ADDRESS.asMatchPredicate());
    }
}

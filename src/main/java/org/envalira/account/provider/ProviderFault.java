package org.envalira.account.provider;

import org.envalira.language.Coded;
import org.envalira.language.Phrase;

/** Why a provider could not be used. Each one's message takes a detail. */
enum ProviderFault implements Coded {
    NOT_HTTPS,
    PRIVATE_ADDRESS,
    UNREACHABLE,
    SILENT,
    CERTIFICATE,
    NO_PROVIDER,
    OTHER_ISSUER,
    REQUEST_REFUSED,
    CLIENT_REFUSED,
    BAD_TOKEN,
    BAD_USER_INFO;

    Phrase with(String detail) {
        return Phrase.of(key(), detail);
    }
}

package org.envalira.complaint.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import lombok.RequiredArgsConstructor;
import org.envalira.crypto.Digests;
import org.envalira.crypto.Keys;
import org.envalira.crypto.SealedColumn;
import org.envalira.database.Installation;
import org.envalira.parsing.Texts;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Stands for the words of sealed files in the index, so that a copy of the database alone gives none of them away. From five letters on,
 * the token of a word's beginning is the beginning of its token.
 */
@Component
@RequiredArgsConstructor
public class WordTokens {
    private static final int SHORTEST_BEGINNING = 5;
    private static final int LONGEST_BEGINNING = 13;
    private static final String ALGORITHM = "HmacSHA256";
    private static final String PURPOSE = SealedColumn.SEARCH_KEY.purpose(1);

    private final JdbcClient database;
    private final Keys keys;
    private final Installation installation;
    private volatile @Nullable SecretKeySpec key;

    /** Empty while no file has been indexed. */
    public Optional<String> of(String word) {
        return storedKey().map(found -> token(mac(found), word));
    }

    /** In a transaction that writes. The key is one of its own, so that the index outlasts a rotation of the installation's. */
    public List<String> of(List<String> words) {
        SecretKeySpec found = storedKey().orElseGet(this::newKey);
        Mac mac = mac(found);
        return words.stream().map(word -> token(mac, word)).distinct().toList();
    }

    /** Only a key that is committed may be remembered, and a reading transaction sees no other. */
    private Optional<SecretKeySpec> storedKey() {
        Optional<SecretKeySpec> found = Optional.ofNullable(key)
                .or(() -> database.sql("select sealed from search_key")
                        .query((row, number) -> new SecretKeySpec(keys.unseal(row.getBytes(1), PURPOSE), ALGORITHM))
                        .optional());
        if (TransactionSynchronizationManager.isCurrentTransactionReadOnly()) {
            key = found.orElse(null);
        }
        return found;
    }

    private SecretKeySpec newKey() {
        installation.lock();
        return storedKey().orElseGet(() -> {
            byte[] secret = Digests.newSecret().getBytes(UTF_8);
            database.sql("insert into search_key (id, sealed) values (1, ?)")
                    .param(keys.seal(secret, PURPOSE))
                    .update();
            return new SecretKeySpec(secret, ALGORITHM);
        });
    }

    private static String token(Mac mac, String word) {
        StringBuilder token = new StringBuilder(digest(mac, Texts.start(word, SHORTEST_BEGINNING), 10));
        for (int length = SHORTEST_BEGINNING + 1; length <= Math.min(word.length(), LONGEST_BEGINNING + 1); length++) {
            token.append(digest(mac, length > LONGEST_BEGINNING ? word : word.substring(0, length), 3));
        }
        return token.toString();
    }

    private static String digest(Mac mac, String text, int characters) {
        return Base64.getUrlEncoder()
                .encodeToString(mac.doFinal(text.getBytes(UTF_8)))
                .substring(0, characters);
    }

    private static Mac mac(SecretKeySpec key) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(key);
            return mac;
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}

package org.envalira.pairing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import org.envalira.crypto.Digests;
import org.envalira.database.StoredJson;
import org.envalira.directory.NewOperator;
import org.envalira.input.Form;
import org.envalira.input.Refusal;
import org.envalira.input.Shapes;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;

/**
 * What one installation gives another to pair with it. Nothing in it is secret. This is a stored format.
 *
 * @param agreement a digest of what both must have alike
 * @param signing with {@code sealing}, its public keys as Tink writes them
 * @param address where it takes parcels, if it may be reached
 */
public record Card(
        int format,
        String administration,
        String country,
        String agreement,
        String signing,
        String sealing,
        List<NewOperator> operators,
        @Nullable String address) {
    static final int FORMAT = 1;
    private static final String BEGIN = "-----BEGIN ENVALIRA CARD-----";
    private static final String END = "-----END ENVALIRA CARD-----";
    private static final int DIGITS = 40;

    String text() {
        return BEGIN + "\n"
                + Base64.getMimeEncoder(64, new byte[] {'\n'})
                        .encodeToString(StoredJson.writeBare(this).getBytes(UTF_8))
                + "\n" + END + "\n";
    }

    /** Whatever a mail program has put round it, or before each line, is passed over. */
    private static byte[] bytesIn(String text) {
        return Base64.getDecoder()
                .decode(text.replaceAll("(?s).*BEGIN ENVALIRA CARD|END ENVALIRA CARD.*", "")
                        .replaceAll("[^A-Za-z0-9+/=]", ""));
    }

    static Card read(String text) {
        try {
            byte[] json = bytesIn(text);
            if (StoredJson.readBare(json, Versioned.class).format() > FORMAT) {
                throw Refusal.invalid("card", "pairing.card-too-new");
            }
            Card card = Shapes.check(StoredJson.readBare(json, Card.class), Form.TEXT);
            PairingKeys.verifier(card);
            PairingKeys.sealer(card);
            return card;
        } catch (IllegalArgumentException | JacksonException | GeneralSecurityException damaged) {
            throw Refusal.invalid("card", "pairing.no-card");
        }
    }

    record Versioned(int format) {}

    /** Of the card as it was written, in digits, which can be read out in any language. */
    static String fingerprintOf(String text) {
        String digits = new BigInteger(1, Digests.sha256().digest(bytesIn(text)))
                .add(BigInteger.TEN.pow(2 * DIGITS))
                .toString();
        return digits.substring(digits.length() - DIGITS).replaceAll("(\\d{5})(?=\\d)", "$1 ");
    }

    /** Stands for its keys in a parcel's header. */
    byte[] keyDigest() {
        return HexFormat.of().parseHex(Digests.of(signing, sealing));
    }
}

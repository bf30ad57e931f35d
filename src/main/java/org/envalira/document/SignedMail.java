package org.envalira.document;

import jakarta.mail.MessagingException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.bouncycastle.asn1.ASN1InputStream;
import org.bouncycastle.asn1.ASN1OctetString;
import org.bouncycastle.asn1.pkcs.ContentInfo;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.pkcs.SignedData;
import org.envalira.input.Refusal;

/** Takes a message out of its S/MIME signature. The signature is not checked: there is nobody's certificate to trust. */
final class SignedMail {
    static final String FILE_NAME = "smime.p7m";
    private static final byte ASN1_SEQUENCE = 0x30;

    private SignedMail() {}

    /** False if it is encrypted or damaged. Outlook gives the same name to a message that is signed in the clear. */
    static boolean open(byte[] envelope, MailBody body) {
        try {
            byte[] message = envelope.length > 0 && envelope[0] == ASN1_SEQUENCE ? contentOf(envelope) : envelope;
            if (!new String(message, 0, Math.min(message.length, 4000), StandardCharsets.ISO_8859_1)
                    .matches("(?ism).*^content-type:.*")) {
                return false;
            }
            MimeMail.read(message, body);
            body.note(SavedMail.Caveat.SIGNED);
            return true;
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | MessagingException | RuntimeException | StackOverflowError unreadable) {
            return false;
        }
    }

    private static byte[] contentOf(byte[] envelope) throws IOException {
        try (ASN1InputStream objects = new ASN1InputStream(envelope)) {
            ContentInfo outer = ContentInfo.getInstance(objects.readObject());
            return outer.getContentType().equals(PKCSObjectIdentifiers.signedData)
                    ? ASN1OctetString.getInstance(SignedData.getInstance(outer.getContent())
                                    .getContentInfo()
                                    .getContent())
                            .getOctets()
                    : new byte[0];
        }
    }
}

package org.envalira.document;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.apache.poi.poifs.filesystem.DirectoryEntry;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.BEROctetString;
import org.bouncycastle.asn1.DERSet;
import org.bouncycastle.asn1.pkcs.ContentInfo;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.pkcs.SignedData;

/** Mails in the envelopes that programs put them in. A character of a text here is one byte. */
final class Mails {
    static final String RTF =
            "{\\rtf1\\ansi\\ansicpg1252{\\fonttbl{\\f0 Calibri;}}{\\*\\generator Word}Le relev\\'e9 {\\strike n\\rquote }est l\\u224?.\\par Pas\\cell 4\\cell\\row}";

    private Mails() {}

    static byte[] of(String subject, String kind, byte[] body) {
        return ("From: desk@anfr.example\r\nSubject: " + subject + "\r\nContent-Type: " + kind
                        + "\r\nContent-Transfer-Encoding: base64\r\n\r\n"
                        + Base64.getMimeEncoder().encodeToString(body))
                .getBytes(ISO_8859_1);
    }

    static byte[] of(String kind, String body) {
        return of("Brouillage", kind, body.getBytes(ISO_8859_1));
    }

    static byte[] signed(String text) throws IOException {
        ContentInfo content = new ContentInfo(
                PKCSObjectIdentifiers.data,
                new BEROctetString(("Content-Type: text/plain\r\n\r\n" + text).getBytes(ISO_8859_1), 10));
        return new ContentInfo(
                        PKCSObjectIdentifiers.signedData,
                        new SignedData(new ASN1Integer(1), new DERSet(), content, null, null, new DERSet()))
                .getEncoded();
    }

    static byte[] winmail(String name, String content) {
        ByteBuffer file = ByteBuffer.allocate(500)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(0x223E9F78)
                .putShort((short) 1);
        List.of(Map.entry(0x69002, "\0".repeat(14)), Map.entry(0x18010, name + "\0"), Map.entry(0x6800F, content))
                .forEach(attribute -> file.put((byte) 2)
                        .putInt(attribute.getKey())
                        .putInt(attribute.getValue().length())
                        .put(attribute.getValue().getBytes(ISO_8859_1))
                        .putShort((short) attribute.getValue().chars().sum()));
        return Arrays.copyOf(file.array(), file.position());
    }

    /** Its only text is RTF, and it has one file. */
    static byte[] outlook(String fileName, byte[] file) throws IOException {
        byte[] rtf = ByteBuffer.allocate(16 + RTF.length())
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(RTF.length() + 12)
                .putInt(RTF.length())
                .put("MELA".getBytes(ISO_8859_1))
                .putInt(0)
                .put(RTF.getBytes(ISO_8859_1))
                .array();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (POIFSFileSystem message = new POIFSFileSystem()) {
            message.createDocument(
                    new ByteArrayInputStream("Brouillage".getBytes(StandardCharsets.UTF_16LE)), "__substg1.0_0037001F");
            message.createDocument(new ByteArrayInputStream(rtf), "__substg1.0_10090102");
            DirectoryEntry attachment = message.createDirectory("__attach_version1.0_#00000000");
            attachment.createDocument(
                    "__substg1.0_3707001F", new ByteArrayInputStream(fileName.getBytes(StandardCharsets.UTF_16LE)));
            attachment.createDocument("__substg1.0_37010102", new ByteArrayInputStream(file));
            message.writeFilesystem(bytes);
        }
        return bytes.toByteArray();
    }
}

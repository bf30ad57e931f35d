package org.envalira.pairing;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.crypto.tink.StreamingAead;
import com.google.crypto.tink.config.TinkConfig2026;
import com.google.crypto.tink.streamingaead.PredefinedStreamingAeadParameters;
import com.google.crypto.tink.util.Bytes;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BoundedInputStream;
import org.envalira.crypto.Digests;
import org.envalira.crypto.KeyFile;
import org.envalira.database.StoredJson;
import org.envalira.input.Form;
import org.envalira.input.Refusal;
import org.envalira.input.Shapes;
import org.envalira.input.Upload;
import tools.jackson.core.JacksonException;

/**
 * A parcel, sealed for its recipient and signed by its sender, in a temporary file. The signature is in the header and covers the
 * body's length and digest, so a stranger's parcel is refused after a few hundred bytes. docs/pairing.md has the layout.
 */
public final class Envelope implements AutoCloseable {
    public static final String ENDING = ".envalira";
    static final int MOST_MEGABYTES = 1000;

    private static final byte[] MAGIC = "ENVALIRA PARCEL\n".getBytes(US_ASCII);
    private static final int DIGEST = 32;
    private static final int LONGEST_FIELD = 2000;
    private static final int MOST_MANIFEST_MEGABYTES = 20;

    private final Path file;

    /** The header, once its signature has been checked. */
    record Header(long length, Bytes digest, Bytes sealedKey) {}

    /**
     * What was in it. The files can be read until the envelope is closed.
     *
     * @param digest of its body
     */
    record Opened(Parcel parcel, String digest, Map<UUID, Map<String, Upload>> files) {}

    Envelope() throws IOException {
        file = Files.createTempFile("envalira", ".parcel");
    }

    public static boolean isOne(Upload upload) {
        try (InputStream bytes = upload.open()) {
            return upload.name().toLowerCase(Locale.ROOT).endsWith(ENDING)
                    || Arrays.equals(bytes.readNBytes(MAGIC.length), MAGIC);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** Binds the body to both sides' keys, so that nobody else can pass it off under a signature of their own. */
    private static byte[] context(Card from, Card to) {
        return ByteBuffer.allocate(MAGIC.length + 1 + 2 * DIGEST)
                .put(MAGIC)
                .put((byte) Parcel.FORMAT)
                .put(from.keyDigest())
                .put(to.keyDigest())
                .array();
    }

    private static StreamingAead cipher(String keyset) throws GeneralSecurityException {
        return KeyFile.keyset(keyset).getPrimitive(TinkConfig2026.get(), StreamingAead.class);
    }

    /** @param files in the order of the parcel's list */
    void seal(Pair pair, Parcel parcel, List<Upload.Content> files) throws IOException, GeneralSecurityException {
        byte[] context = context(pair.own(), pair.theirs());
        String key = PairingKeys.newKeyset(PredefinedStreamingAeadParameters.AES256_GCM_HKDF_4KB);
        MessageDigest digest = Digests.sha256();
        try (Envelope body = new Envelope()) {
            try (DataOutputStream clear = new DataOutputStream(cipher(key)
                    .newEncryptingStream(
                            new DigestOutputStream(new BufferedOutputStream(Files.newOutputStream(body.file)), digest),
                            context))) {
                byte[] manifest = StoredJson.writeBare(parcel).getBytes(UTF_8);
                clear.writeInt(manifest.length);
                clear.write(manifest);
                for (Upload.Content content : files) {
                    try (InputStream bytes = content.open()) {
                        bytes.transferTo(clear);
                    }
                }
            }
            byte[] signed = signedPart(
                    context,
                    new Header(
                            body.size(),
                            Bytes.copyFrom(digest.digest()),
                            Bytes.copyFrom(PairingKeys.sealer(pair.theirs()).encrypt(key.getBytes(UTF_8), context))));
            byte[] signature = pair.keys().signer().sign(signed);
            try (DataOutputStream whole = new DataOutputStream(Files.newOutputStream(file))) {
                whole.write(signed);
                whole.writeShort(signature.length);
                whole.write(signature);
                Files.copy(body.file, whole);
            }
        }
    }

    private static byte[] signedPart(byte[] context, Header header) {
        return ByteBuffer.allocate(context.length
                        + Long.BYTES
                        + DIGEST
                        + Short.BYTES
                        + header.sealedKey().toByteArray().length)
                .put(context)
                .putLong(header.length())
                .put(header.digest().toByteArray())
                .putShort((short) header.sealedKey().toByteArray().length)
                .put(header.sealedKey().toByteArray())
                .array();
    }

    /** Reads no more than the header, and says what is wrong with it. */
    static Header headerOf(Pair pair, InputStream stream) throws IOException {
        DataInputStream bytes = new DataInputStream(stream);
        try {
            require(Arrays.equals(bytes.readNBytes(MAGIC.length), MAGIC), "parcel.changed");
            int format = bytes.readUnsignedByte();
            require(format == Parcel.FORMAT, format > Parcel.FORMAT ? "parcel.too-new" : "parcel.changed");
            byte[] from = bytes.readNBytes(DIGEST);
            byte[] to = bytes.readNBytes(DIGEST);
            Header header = new Header(
                    bytes.readLong(), Bytes.copyFrom(bytes.readNBytes(DIGEST)), Bytes.copyFrom(field(bytes)));
            require(!Arrays.equals(from, pair.own().keyDigest()), "parcel.our-own");
            require(Arrays.equals(from, pair.theirs().keyDigest()), "parcel.other-sender");
            require(Arrays.equals(to, pair.own().keyDigest()), "parcel.other-recipient");
            if (header.length() > MOST_MEGABYTES * Upload.MEGABYTE) {
                throw Refusal.tooLarge("mail", "file.too-large", MOST_MEGABYTES);
            }
            PairingKeys.verifier(pair.theirs())
                    .verify(field(bytes), signedPart(context(pair.theirs(), pair.own()), header));
            return header;
        } catch (EOFException | GeneralSecurityException changed) {
            throw Refusal.invalid("mail", "parcel.changed");
        }
    }

    private static byte[] field(DataInputStream bytes) throws IOException {
        int length = bytes.readUnsignedShort();
        require(length <= LONGEST_FIELD, "parcel.changed");
        return bytes.readNBytes(length);
    }

    /** Takes the body that follows the header. */
    Opened open(Pair pair, Header header, InputStream body) throws IOException {
        MessageDigest digest = Digests.sha256();
        try (OutputStream kept = new DigestOutputStream(Files.newOutputStream(file), digest)) {
            IOUtils.copyLarge(body, kept, 0, header.length());
        }
        require(
                MessageDigest.isEqual(digest.digest(), header.digest().toByteArray()) && body.read() < 0,
                "parcel.changed");
        try {
            byte[] context = context(pair.theirs(), pair.own());
            StreamingAead cipher = cipher(
                    new String(pair.keys().opener().decrypt(header.sealedKey().toByteArray(), context), UTF_8));
            int length = ByteBuffer.wrap(whole(slice(cipher, context, 0, Integer.BYTES)))
                    .getInt();
            if (length > MOST_MANIFEST_MEGABYTES * Upload.MEGABYTE) {
                throw Refusal.tooLarge("mail", "file.too-large", MOST_MANIFEST_MEGABYTES);
            }
            Parcel parcel = Shapes.check(
                    StoredJson.readBare(whole(slice(cipher, context, Integer.BYTES, length)), Parcel.class),
                    3 * Form.TEXT);
            require(
                    parcel.format() == Parcel.FORMAT
                            && parcel.from().equals(pair.peer().code())
                            && parcel.to().equals(pair.administration().code()),
                    "parcel.not-its-word");
            Map<UUID, Map<String, Upload>> files = new HashMap<>();
            long offset = Integer.BYTES + (long) length;
            for (Parcel.Enclosed enclosed : parcel.files()) {
                long start = offset;
                offset += enclosed.size();
                require(
                        enclosed.size() >= 0 && enclosed.size() <= header.length() && offset <= header.length(),
                        "parcel.senseless");
                files.computeIfAbsent(enclosed.entry(), first -> new HashMap<>())
                        .put(
                                enclosed.part(),
                                new Upload(
                                        enclosed.part(),
                                        enclosed.size(),
                                        () -> slice(cipher, context, start, enclosed.size())
                                                .open()));
            }
            return new Opened(parcel, HexFormat.of().formatHex(header.digest().toByteArray()), files);
        } catch (GeneralSecurityException
                | JacksonException
                | IllegalArgumentException
                | BufferUnderflowException senseless) {
            throw Refusal.invalid("mail", "parcel.senseless");
        }
    }

    private Upload.Content slice(StreamingAead cipher, byte[] context, long start, long size) {
        return () -> {
            try {
                SeekableByteChannel clear = cipher.newSeekableDecryptingChannel(Files.newByteChannel(file), context);
                clear.position(start);
                return BoundedInputStream.builder()
                        .setInputStream(Channels.newInputStream(clear))
                        .setMaxCount(size)
                        .get();
            } catch (GeneralSecurityException changed) {
                throw new IOException(changed);
            }
        };
    }

    private static byte[] whole(Upload.Content content) throws IOException {
        try (InputStream bytes = content.open()) {
            return bytes.readAllBytes();
        }
    }

    private static void require(boolean holds, String otherwiseKey) {
        if (!holds) {
            throw Refusal.invalid("mail", otherwiseKey);
        }
    }

    Path path() {
        return file;
    }

    long size() throws IOException {
        return Files.size(file);
    }

    /** Until the envelope is closed. */
    Upload named(String name) throws IOException {
        return new Upload(name + ENDING, size(), () -> Files.newInputStream(file));
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(file);
    }
}

package org.envalira.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.crypto.tink.Aead;
import com.google.crypto.tink.Mac;
import com.google.crypto.tink.config.TinkConfig2026;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.envalira.runtime.CannotStart;
import tools.jackson.core.JacksonException;

/** Seals and signs with the installation's keys. */
public final class Keys {
    private static final byte FORMAT = 1;

    /** A change to the key file. */
    @FunctionalInterface
    private interface Change {
        KeyFile of(KeyFile keys) throws GeneralSecurityException;
    }

    private final Path path;
    private KeyFile file;
    private Aead cipher;
    private Mac signer;

    private Keys(Path path) throws GeneralSecurityException, IOException {
        this.path = path;
        read();
    }

    private void read() throws GeneralSecurityException, IOException {
        file = KeyFile.read(path);
        cipher = KeyFile.keyset(file.files()).getPrimitive(TinkConfig2026.get(), Aead.class);
        signer = KeyFile.keyset(file.log()).getPrimitive(TinkConfig2026.get(), Mac.class);
    }

    /** Makes keys only for an installation that has no data yet: new keys would open nothing. */
    public static Keys load(Path path, boolean dataExists) {
        try {
            if (!Files.exists(path)) {
                if (dataExists) {
                    throw new CannotStart(
                            "The key file " + path
                                    + " is missing, and the data cannot be read without it. Nothing was changed.",
                            "Put the key file back, or give its place with --envalira.key-file.");
                }
                KeyFile.generate().write(path);
            }
            return new Keys(path);
        } catch (IOException unreadable) {
            throw new CannotStart(
                    "The key file " + path + " cannot be read or written: " + unreadable,
                    "Check the folder and its permissions.");
        } catch (GeneralSecurityException | JacksonException damaged) {
            throw new CannotStart(
                    "The key file " + path + " is damaged, or is no key file. Nothing was changed.",
                    "Put back a good copy of it.");
        }
    }

    public List<String> databaseKeys() {
        return file.database();
    }

    /** Gives the place of a copy of the old key file, which older backups need. */
    public Path addNewKeys(String suffix) {
        Path aside = path.resolveSibling(path.getFileName() + suffix);
        change(old -> old, aside);
        change(KeyFile::withNewKeys, path);
        return aside;
    }

    public void dropOldKeys() {
        change(KeyFile::withoutOldKeys, path);
    }

    public String addDatabaseKey(String inUse) {
        change(old -> old.withDatabase(Digests.newSecret(), inUse), path);
        return file.database().get(0);
    }

    public void dropOldDatabaseKey() {
        change(old -> old.withDatabase(old.database().get(0)), path);
    }

    private void change(Change change, Path target) {
        try {
            change.of(file).write(target);
            read();
        } catch (IOException | GeneralSecurityException failure) {
            throw new CannotStart(
                    "The key file " + target + " cannot be written: " + failure,
                    "The data still opens with the key file as it is. Mend the cause, and rotate the keys again.");
        }
    }

    /** The purpose must be given again to unseal, so that sealed bytes cannot be moved to another place. */
    public byte[] seal(byte[] clear, String purpose) {
        try {
            byte[] sealed = cipher.encrypt(clear, purpose.getBytes(UTF_8));
            return ByteBuffer.allocate(sealed.length + 1)
                    .put(FORMAT)
                    .put(sealed)
                    .array();
        } catch (GeneralSecurityException broken) {
            throw new IllegalStateException(broken);
        }
    }

    public byte[] unseal(byte[] sealed, String purpose) {
        try {
            if (sealed.length == 0 || sealed[0] != FORMAT) {
                throw new GeneralSecurityException("unknown format");
            }
            return cipher.decrypt(Arrays.copyOfRange(sealed, 1, sealed.length), purpose.getBytes(UTF_8));
        } catch (GeneralSecurityException altered) {
            throw new IllegalStateException("Sealed data was altered, or belongs to another key: " + purpose, altered);
        }
    }

    public byte[] sealText(String clear, String purpose) {
        return seal(clear.getBytes(UTF_8), purpose);
    }

    public String unsealText(byte[] sealed, String purpose) {
        return new String(unseal(sealed, purpose), UTF_8);
    }

    public String sign(String text) {
        try {
            return HexFormat.of().formatHex(signer.computeMac(text.getBytes(UTF_8)));
        } catch (GeneralSecurityException broken) {
            throw new IllegalStateException(broken);
        }
    }

    public boolean hasSigned(String text, String signature) {
        try {
            signer.verifyMac(HexFormat.of().parseHex(signature), text.getBytes(UTF_8));
            return true;
        } catch (GeneralSecurityException | IllegalArgumentException forged) {
            return false;
        }
    }
}

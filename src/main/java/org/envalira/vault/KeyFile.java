package org.envalira.vault;

import static java.util.Objects.requireNonNull;

import com.google.crypto.tink.InsecureSecretKeyAccess;
import com.google.crypto.tink.KeysetHandle;
import com.google.crypto.tink.Parameters;
import com.google.crypto.tink.TinkJsonProtoKeysetFormat;
import com.google.crypto.tink.aead.PredefinedAeadParameters;
import com.google.crypto.tink.config.TinkConfig2026;
import com.google.crypto.tink.mac.PredefinedMacParameters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.GeneralSecurityException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * The installation's keys, as they are written to disk.
 *
 * @param database opens the embedded database's file
 * @param files a Tink keyset that encrypts files and readings
 * @param log a Tink keyset that signs the log
 */
record KeyFile(int format, String database, String files, String log) {
    private static final int FORMAT = 1;

    static KeyFile generate() throws GeneralSecurityException {
        return new KeyFile(
                FORMAT,
                Digests.newSecret(),
                newKeyset(PredefinedAeadParameters.AES256_GCM),
                newKeyset(PredefinedMacParameters.HMAC_SHA256_256BITTAG));
    }

    private static String newKeyset(Parameters kind) throws GeneralSecurityException {
        return TinkJsonProtoKeysetFormat.serializeKeyset(
                KeysetHandle.generateNew(kind, TinkConfig2026.get()),
                TinkConfig2026.get(),
                InsecureSecretKeyAccess.get());
    }

    static KeysetHandle keyset(String json) throws GeneralSecurityException {
        return TinkJsonProtoKeysetFormat.parseKeyset(json, TinkConfig2026.get(), InsecureSecretKeyAccess.get());
    }

    static KeyFile read(Path file) throws IOException, GeneralSecurityException {
        KeyFile keys = JsonMapper.builder()
                .enable(
                        DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                        DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
                .build()
                .readValue(Files.readAllBytes(file), KeyFile.class);
        if (keys.format != FORMAT) {
            throw new GeneralSecurityException("unknown format");
        }
        return keys;
    }

    /** Whole or not at all, and on the disk before anything is encrypted with it. */
    void write(Path file) throws IOException {
        Path folder =
                Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
        // A temporary file is readable by its owner only.
        Path draft = Files.createTempFile(folder, "keys", ".new");
        Files.write(
                draft, JsonMapper.shared().writeValueAsBytes(this), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public String toString() {
        return "KeyFile";
    }
}

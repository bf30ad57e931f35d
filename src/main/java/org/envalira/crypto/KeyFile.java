package org.envalira.crypto;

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
import java.security.GeneralSecurityException;
import java.util.List;
import org.envalira.runtime.AtomicFiles;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * The installation's keys, as they are written to disk. Each kind has more than one only during a rotation.
 *
 * @param database open the embedded database's file
 * @param files a Tink keyset that encrypts files and readings
 * @param log a Tink keyset that signs the log
 */
public record KeyFile(int format, List<String> database, String files, String log) {
    private static final int FORMAT = 1;
    private static final Parameters CIPHER = PredefinedAeadParameters.AES256_GCM;
    private static final Parameters SIGNER = PredefinedMacParameters.HMAC_SHA256_256BITTAG;

    static KeyFile generate() throws GeneralSecurityException {
        return new KeyFile(
                FORMAT,
                List.of(Digests.newSecret()),
                withNewKey(KeysetHandle.newBuilder(), CIPHER),
                withNewKey(KeysetHandle.newBuilder(), SIGNER));
    }

    KeyFile withNewKeys() throws GeneralSecurityException {
        return new KeyFile(
                FORMAT,
                database,
                withNewKey(KeysetHandle.newBuilder(keyset(files)), CIPHER),
                withNewKey(KeysetHandle.newBuilder(keyset(log)), SIGNER));
    }

    KeyFile withoutOldKeys() throws GeneralSecurityException {
        return new KeyFile(FORMAT, database, newest(files), newest(log));
    }

    KeyFile withDatabase(String... keys) {
        return new KeyFile(FORMAT, List.of(keys), files, log);
    }

    private static String withNewKey(KeysetHandle.Builder keys, Parameters kind) throws GeneralSecurityException {
        return json(keys.addEntry(
                KeysetHandle.generateEntryFromParameters(kind).withRandomId().makePrimary()));
    }

    private static String newest(String keyset) throws GeneralSecurityException {
        return json(KeysetHandle.newBuilder()
                .addEntry(KeysetHandle.importKey(keyset(keyset).getPrimary().getKey())
                        .makePrimary()));
    }

    private static String json(KeysetHandle.Builder keys) throws GeneralSecurityException {
        return TinkJsonProtoKeysetFormat.serializeKeyset(
                keys.setConfiguration(TinkConfig2026.get()).build(),
                TinkConfig2026.get(),
                InsecureSecretKeyAccess.get());
    }

    public static KeysetHandle keyset(String json) throws GeneralSecurityException {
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

    /** On the disk before anything is encrypted with it. */
    void write(Path file) throws IOException {
        AtomicFiles.write(file, target -> target.write(JsonMapper.shared().writeValueAsBytes(this)));
    }

    @Override
    public String toString() {
        return "KeyFile";
    }
}

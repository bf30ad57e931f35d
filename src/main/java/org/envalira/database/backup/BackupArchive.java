package org.envalira.database.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.crypto.tink.InsecureSecretKeyAccess;
import com.google.crypto.tink.KeysetHandle;
import com.google.crypto.tink.StreamingAead;
import com.google.crypto.tink.TinkJsonProtoKeysetFormat;
import com.google.crypto.tink.config.TinkConfig2026;
import com.google.crypto.tink.streamingaead.PredefinedStreamingAeadParameters;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.Base64;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.envalira.crypto.KeyFile;
import org.envalira.crypto.Keys;
import org.envalira.runtime.CannotStart;

/** A backup's envelope: a format line, a key of its own that is sealed with the installation's, and the packed, encrypted content. */
final class BackupArchive {
    private static final byte[] FORMAT = "Envalira backup 1\n".getBytes(UTF_8);
    private static final String PURPOSE = "backup";

    private BackupArchive() {}

    static OutputStream writing(OutputStream file, Keys keys) throws IOException {
        try {
            KeysetHandle key = KeysetHandle.generateNew(
                    PredefinedStreamingAeadParameters.AES256_GCM_HKDF_1MB, TinkConfig2026.get());
            byte[] sealed = keys.sealText(
                    TinkJsonProtoKeysetFormat.serializeKeyset(key, TinkConfig2026.get(), InsecureSecretKeyAccess.get()),
                    PURPOSE);
            file.write(FORMAT);
            new DataOutputStream(file).writeUTF(Base64.getEncoder().encodeToString(sealed));
            return new GZIPOutputStream(
                    key.getPrimitive(TinkConfig2026.get(), StreamingAead.class).newEncryptingStream(file, FORMAT),
                    1 << 16);
        } catch (GeneralSecurityException broken) {
            throw new IOException(broken);
        }
    }

    /** Reading fails where the file was changed or cut short. */
    static InputStream reading(InputStream file, Keys keys) throws IOException {
        if (!Arrays.equals(file.readNBytes(FORMAT.length), FORMAT)) {
            throw new CannotStart("This file is no backup of Envalira, or one of a newer release.", "Check its name.");
        }
        try {
            KeysetHandle key = KeyFile.keyset(
                    keys.unsealText(Base64.getDecoder().decode(new DataInputStream(file).readUTF()), PURPOSE));
            return new GZIPInputStream(
                    key.getPrimitive(TinkConfig2026.get(), StreamingAead.class).newDecryptingStream(file, FORMAT),
                    1 << 16);
        } catch (GeneralSecurityException | IllegalStateException | IllegalArgumentException other) {
            throw new CannotStart(
                    "This backup was made with another key file. Nothing was changed.",
                    "Put the key file of that time in place, or give it with --envalira.key-file.");
        }
    }
}

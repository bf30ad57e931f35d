package org.envalira.pairing;

import com.google.crypto.tink.HybridDecrypt;
import com.google.crypto.tink.HybridEncrypt;
import com.google.crypto.tink.InsecureSecretKeyAccess;
import com.google.crypto.tink.KeysetHandle;
import com.google.crypto.tink.Parameters;
import com.google.crypto.tink.PublicKeySign;
import com.google.crypto.tink.PublicKeyVerify;
import com.google.crypto.tink.TinkJsonProtoKeysetFormat;
import com.google.crypto.tink.config.TinkConfig2026;
import com.google.crypto.tink.hybrid.HpkeParameters;
import com.google.crypto.tink.signature.Ed25519Parameters;
import java.security.GeneralSecurityException;
import org.envalira.crypto.KeyFile;

/** An administration's private keys, as Tink writes them: Ed25519 to sign, and HPKE to open what was sealed for it. */
record PairingKeys(String signing, String sealing) {
    static PairingKeys generate() {
        try {
            return new PairingKeys(
                    newKeyset(Ed25519Parameters.create(Ed25519Parameters.Variant.TINK)),
                    newKeyset(HpkeParameters.builder()
                            .setVariant(HpkeParameters.Variant.TINK)
                            .setKemId(HpkeParameters.KemId.DHKEM_X25519_HKDF_SHA256)
                            .setKdfId(HpkeParameters.KdfId.HKDF_SHA256)
                            .setAeadId(HpkeParameters.AeadId.AES_256_GCM)
                            .build()));
        } catch (GeneralSecurityException broken) {
            throw new IllegalStateException(broken);
        }
    }

    static String newKeyset(Parameters kind) throws GeneralSecurityException {
        return TinkJsonProtoKeysetFormat.serializeKeyset(
                KeysetHandle.generateNew(kind, TinkConfig2026.get()),
                TinkConfig2026.get(),
                InsecureSecretKeyAccess.get());
    }

    static String publicPartOf(String keyset) {
        try {
            return TinkJsonProtoKeysetFormat.serializeKeysetWithoutSecret(
                            KeyFile.keyset(keyset).getPublicKeysetHandle(), TinkConfig2026.get())
                    .replaceAll("\\s", "");
        } catch (GeneralSecurityException broken) {
            throw new IllegalStateException(broken);
        }
    }

    PublicKeySign signer() throws GeneralSecurityException {
        return KeyFile.keyset(signing).getPrimitive(TinkConfig2026.get(), PublicKeySign.class);
    }

    HybridDecrypt opener() throws GeneralSecurityException {
        return KeyFile.keyset(sealing).getPrimitive(TinkConfig2026.get(), HybridDecrypt.class);
    }

    static PublicKeyVerify verifier(Card card) throws GeneralSecurityException {
        return TinkJsonProtoKeysetFormat.parseKeysetWithoutSecret(card.signing(), TinkConfig2026.get())
                .getPrimitive(TinkConfig2026.get(), PublicKeyVerify.class);
    }

    static HybridEncrypt sealer(Card card) throws GeneralSecurityException {
        return TinkJsonProtoKeysetFormat.parseKeysetWithoutSecret(card.sealing(), TinkConfig2026.get())
                .getPrimitive(TinkConfig2026.get(), HybridEncrypt.class);
    }

    @Override
    public String toString() {
        return "private keys";
    }
}

package org.envalira.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/** Whom the server trusts when it calls out, to the mail server or an identity provider: Java's authorities and the setting's. */
public final class TrustedCertificates {
    private TrustedCertificates() {}

    /** With an empty name, only Java's. */
    public static SSLContext with(String file) {
        try {
            if (file.isEmpty()) {
                return SSLContext.getDefault();
            }
            List<Certificate> trusted = new ArrayList<>(read(Path.of(file)));
            trusted.addAll(List.of(((X509TrustManager) trusting(null)[0]).getAcceptedIssuers()));
            KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
            store.load(null, null);
            for (int place = 0; place < trusted.size(); place++) {
                store.setCertificateEntry(String.valueOf(place), trusted.get(place));
            }
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trusting(store), null);
            return context;
        } catch (IOException | GeneralSecurityException unreadable) {
            throw new CannotStart(
                    "The setting envalira.trusted-certificates names " + file
                            + ", which cannot be read as certificates: " + unreadable,
                    "Give a PEM file with one or more certificates, and no key.");
        }
    }

    private static Collection<? extends Certificate> read(Path file) throws IOException, CertificateException {
        try (InputStream bytes = Files.newInputStream(file)) {
            Collection<? extends Certificate> found =
                    CertificateFactory.getInstance("X.509").generateCertificates(bytes);
            if (found.isEmpty()) {
                throw new CertificateException("it holds none");
            }
            return found;
        }
    }

    /** With null, Java's own authorities. */
    private static TrustManager[] trusting(@Nullable KeyStore store) throws GeneralSecurityException {
        TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init(store);
        return factory.getTrustManagers();
    }
}

package org.envalira.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/** A certificate for the loopback address that no authority has signed, and a server's side of TLS with it. */
public record PrivateCertificate(Path pem, SSLContext server) {
    private static PrivateCertificate made;

    public static synchronized PrivateCertificate get() throws Exception {
        if (made == null) {
            Path file = Files.createDirectories(RunningApplication.newFolder()).resolve("server.p12");
            String password = Cast.marker();
            Process keytool = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "keytool")
                                    .toString(),
                            "-genkeypair",
                            "-keyalg",
                            "EC",
                            "-dname",
                            "CN=localhost",
                            "-ext",
                            "san=ip:127.0.0.1",
                            "-keystore",
                            file.toString(),
                            "-storepass",
                            password)
                    .start();
            assertThat(keytool.waitFor()).isZero();
            KeyStore store = KeyStore.getInstance(file.toFile(), password.toCharArray());
            KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
            keys.init(store, password.toCharArray());
            SSLContext tls = SSLContext.getInstance("TLS");
            tls.init(keys.getKeyManagers(), null, null);
            String encoded = Base64.getMimeEncoder()
                    .encodeToString(store.getCertificate("mykey").getEncoded());
            made = new PrivateCertificate(
                    Files.writeString(
                            file.resolveSibling("server.pem"),
                            "-----BEGIN CERTIFICATE-----\n" + encoded + "\n-----END CERTIFICATE-----\n"),
                    tls);
        }
        return made;
    }
}

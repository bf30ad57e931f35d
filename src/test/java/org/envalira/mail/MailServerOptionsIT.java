package org.envalira.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.envalira.testing.PrivateCertificate;
import org.envalira.testing.RunningApplication;
import org.envalira.testing.ScriptedServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.springframework.mail.javamail.JavaMailSenderImpl;

/** A server with a private certificate, that speaks TLS from the start as on port 465, or after STARTTLS. */
class MailServerOptionsIT {
    private static JavaMailSenderImpl sender(int port, String trusted) {
        JavaMailSenderImpl sender = new JavaMailSenderImpl();
        sender.setHost("127.0.0.1");
        sender.setPort(port);
        sender.setProtocol("smtps");
        sender.getJavaMailProperties().putAll(Map.of("mail.smtp.timeout", "2000", "mail.smtp.writetimeout", "2000"));
        MailServerOptions.complete(sender, trusted);
        return sender;
    }

    private static MailFault faultWithAServerThatNeverGreets(String trusted) throws Exception {
        try (ServerSocket server = PrivateCertificate.get()
                .server()
                .getServerSocketFactory()
                .createServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            CompletableFuture<Throwable> failure = CompletableFuture.supplyAsync(
                    () -> catchThrowable(sender(server.getLocalPort(), trusted)::testConnection));
            try (Socket client = server.accept()) {
                catchThrowable(() -> client.getInputStream().read());
                return MailFault.of(failure.get());
            }
        }
    }

    @Test
    @Timeout(60)
    void aTrustedServerThatIsSilentMeetsTheTimeOut() throws Exception {
        assertThat(faultWithAServerThatNeverGreets(
                        PrivateCertificate.get().pem().toString()))
                .isEqualTo(MailFault.SILENT);
    }

    @Test
    @Timeout(60)
    void itsCertificateIsRefusedUnlessItIsNamed() throws Exception {
        assertThat(faultWithAServerThatNeverGreets("")).isEqualTo(MailFault.CERTIFICATE);
    }

    @Test
    void mailLeavesOverStartTlsWithTheSettingsOfTheManual() throws Exception {
        PrivateCertificate certificate = PrivateCertificate.get();
        int port = RunningApplication.freePort();
        try (ScriptedServer server = new ScriptedServer(port, "nobody", "", certificate.server());
                RunningApplication application = RunningApplication.demo(
                        "--spring.mail.host=127.0.0.1",
                        "--spring.mail.port=" + port,
                        "--envalira.trusted-certificates=" + certificate.pem())) {
            application
                    .withToken("demo-system")
                    .post("/mail/test", "email", "probe@example.org")
                    .has(200);
            application.bean(MailDispatcher.class).deliver();
            assertThat(server.accepted())
                    .contains("probe@example.org over TLS")
                    .allMatch(to -> to.endsWith("over TLS"));
        }
    }

    @Test
    void port465BeginsWithTls() {
        assertThat(sender(465, "").getJavaMailProperties()).containsEntry("mail.smtp.ssl.enable", "true");
    }
}

package org.envalira.mail;

import java.util.Map;
import java.util.Properties;
import lombok.RequiredArgsConstructor;
import org.envalira.runtime.Settings;
import org.envalira.runtime.TrustedCertificates;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import org.springframework.stereotype.Component;

/** Completes the mail settings, so that they mean the same whichever way TLS is begun. */
@Component
@RequiredArgsConstructor
class MailServerOptions implements InitializingBean {
    private static final int TLS_FROM_THE_START = 465;
    private static final String SMTP = "mail.smtp.";

    private final ObjectProvider<JavaMailSenderImpl> server;
    private final Settings settings;

    @Override
    public void afterPropertiesSet() {
        server.ifAvailable(sender -> complete(sender, settings.trustedCertificates()));
    }

    static void complete(JavaMailSenderImpl sender, String trustedCertificates) {
        Properties options = sender.getJavaMailProperties();
        if (sender.getPort() == TLS_FROM_THE_START) {
            options.putIfAbsent(SMTP + "ssl.enable", "true");
        }
        if (!trustedCertificates.isEmpty()) {
            options.putIfAbsent(
                    SMTP + "ssl.socketFactory",
                    TrustedCertificates.with(trustedCertificates).getSocketFactory());
        }
        // The protocol smtps reads its options, time-outs included, under its own name alone.
        Map.copyOf(options).forEach((name, value) -> {
            if (name.toString().startsWith(SMTP)) {
                options.putIfAbsent("mail.smtps." + name.toString().substring(SMTP.length()), value);
            }
        });
    }
}

package org.envalira.account.provider;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import lombok.RequiredArgsConstructor;
import org.envalira.mail.BaseUrl;
import org.envalira.runtime.Settings;
import org.envalira.runtime.TrustedCertificates;
import org.springframework.stereotype.Component;

/** Posts a file to an address that a manager gave, under the rules for an identity provider's. */
@Component
@RequiredArgsConstructor
public class GuardedPosts {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final long SLOWEST_BYTES_A_SECOND = 100_000;

    /** Why nothing was answered. */
    public static final class Unanswered extends Exception {
        private static final long serialVersionUID = 1;

        /** Its message is a fault's code, such as "unreachable". */
        Unanswered(ProviderFailure failure) {
            super(failure.fault.code(), failure);
        }
    }

    private final BaseUrl baseUrl;
    private final Settings settings;

    /** Refuses an address that is not allowed. */
    public void check(URI address) throws Unanswered {
        try {
            calls(address, 0).check(address);
        } catch (ProviderFailure failure) {
            throw new Unanswered(failure);
        }
    }

    /** Gives the answer's status. */
    public int post(URI address, Path file, long size) throws Unanswered {
        try {
            return calls(address, size).post(address, file);
        } catch (ProviderFailure failure) {
            throw new Unanswered(failure);
        }
    }

    private ProviderCalls calls(URI address, long size) {
        // Two installations on one machine need two names for it, since cookies take no account of ports.
        String ownHost = baseUrl.host().equals("127.0.0.1") ? "localhost" : baseUrl.host();
        return new ProviderCalls(
                AllowedAddresses.of(address, ownHost, settings.privateProviders()),
                TrustedCertificates.with(settings.trustedCertificates()),
                PATIENCE.plusSeconds(size / SLOWEST_BYTES_A_SECOND));
    }
}

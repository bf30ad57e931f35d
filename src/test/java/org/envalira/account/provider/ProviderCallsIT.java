package org.envalira.account.provider;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import org.envalira.runtime.TrustedCertificates;
import org.envalira.testing.PrivateCertificate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every address here is a mock's, on loopback. */
class ProviderCallsIT {
    private static ProviderFault faultOf(String issuer, String ownHost, List<String> privateHosts, String trusted) {
        URI address = URI.create(issuer);
        try {
            OpenIdClient.discover(
                    new OpenIdClient.Registration(address, "client", "secret", address),
                    new ProviderCalls(
                            AllowedAddresses.of(address, ownHost, privateHosts),
                            TrustedCertificates.with(trusted),
                            Duration.ofSeconds(3)));
            return null;
        } catch (ProviderFailure failure) {
            return failure.fault;
        }
    }

    private static MockProvider secure() throws Exception {
        HttpsServer server = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 5);
        server.setHttpsConfigurator(
                new HttpsConfigurator(PrivateCertificate.get().server()));
        return new MockProvider(server);
    }

    @Test
    void aPrivateProviderIsCalledOnlyIfTheSettingsNameItAndItsCertificate() throws Exception {
        String certificate = PrivateCertificate.get().pem().toString();
        try (MockProvider provider = secure()) {
            assertThat(faultOf(provider.issuer(), "envalira.example", List.of(), certificate))
                    .isEqualTo(ProviderFault.PRIVATE_ADDRESS);
            assertThat(faultOf(provider.issuer(), "envalira.example", List.of("127.0.0.1"), ""))
                    .isEqualTo(ProviderFault.CERTIFICATE);
            assertThat(provider.calls).isEmpty();
            assertThat(faultOf(provider.issuer(), "envalira.example", List.of("127.0.0.1"), certificate))
                    .isNull();
        }
    }

    @Test
    void plainHttpIsOnlyForATrialOnOneMachine() throws Exception {
        try (MockProvider provider = MockProvider.start()) {
            assertThat(faultOf(provider.issuer(), "envalira.example", List.of("127.0.0.1"), ""))
                    .isEqualTo(ProviderFault.NOT_HTTPS);
            assertThat(provider.calls).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"authorization_endpoint", "token_endpoint", "jwks_uri", "userinfo_endpoint"})
    void aDiscoveredAddressIsHeldToTheSameRule(String field) throws Exception {
        try (MockProvider provider = MockProvider.start();
                MockProvider other = secure()) {
            provider.description.put(field, other.issuer());
            assertThat(faultOf(provider.issuer(), "localhost", List.of(), "")).isEqualTo(ProviderFault.PRIVATE_ADDRESS);
            provider.description.put(field, other.issuer().replace("https", "http"));
            assertThat(faultOf(provider.issuer(), "localhost", List.of(), "")).isEqualTo(ProviderFault.NOT_HTTPS);
        }
    }

    @Test
    void aRedirectIsNotFollowed() throws Exception {
        try (MockProvider provider = MockProvider.start()) {
            assertThat(faultOf(provider.issuer() + "/moved", "localhost", List.of(), ""))
                    .isEqualTo(ProviderFault.NO_PROVIDER);
            assertThat(provider.calls).hasSize(1);
        }
    }

    @Test
    @Timeout(60)
    void aProviderThatNeverAnswersIsGivenUp() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(faultOf("http://127.0.0.1:" + silent.getLocalPort(), "localhost", List.of(), ""))
                    .isEqualTo(ProviderFault.SILENT);
        }
    }

    /** These are only classified: nothing is looked up or called. */
    @ParameterizedTest
    @CsvSource({
        "203.0.113.7, true",
        "2001:db8::1, true",
        "64:ff9b::cb00:7107, true",
        "10.1.2.3, false",
        "172.31.0.1, false",
        "192.168.0.1, false",
        "169.254.1.1, false",
        "100.64.0.1, false",
        "0.0.0.0, false",
        "::1, false",
        "fd00::1, false",
        "fe80::1, false",
        "::ffff:10.0.0.1, false",
        "64:ff9b::a00:1, false"
    })
    void anAddressIsPublicOrNot(String address, boolean isPublic) throws UnknownHostException {
        assertThat(AllowedAddresses.isPublic(InetAddress.getByName(address))).isEqualTo(isPublic);
    }
}

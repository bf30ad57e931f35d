package org.envalira.account.provider;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import org.apache.hc.client5.http.DnsResolver;
import org.apache.hc.client5.http.SystemDefaultDnsResolver;
import org.apache.hc.client5.http.classic.methods.HttpUriRequestBase;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.impl.routing.SystemDefaultRoutePlanner;
import org.apache.hc.client5.http.ssl.DefaultClientTlsStrategy;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.http.io.entity.FileEntity;
import org.apache.hc.core5.util.Timeout;

/** Calls a provider: only at allowed addresses, for a limited time, for a small answer, and following no redirect. */
record ProviderCalls(AllowedAddresses allowed, SSLContext trust, Duration patience) {
    private static final int MOST_BYTES = 1 << 20;

    HTTPResponse get(URI address) throws ProviderFailure {
        allowed.checkScheme(address);
        return send(new HTTPRequest(HTTPRequest.Method.GET, address));
    }

    HTTPResponse send(HTTPRequest asked) throws ProviderFailure {
        URI address = asked.getURI();
        HttpUriRequestBase request = new HttpUriRequestBase(asked.getMethod().name(), address);
        asked.getHeaderMap().forEach((name, values) -> values.forEach(value -> request.addHeader(name, value)));
        if (asked.getBody() != null) {
            request.setEntity(new ByteArrayEntity(asked.getBody().getBytes(UTF_8), null));
        }
        return execute(address, request);
    }

    private HTTPResponse execute(URI address, HttpUriRequestBase request) throws ProviderFailure {
        // A time-out for each read would let a slow trickle of bytes go on for ever.
        CompletableFuture.delayedExecutor(patience.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
                .execute(request::cancel);
        try (CloseableHttpClient client = clientFor(address)) {
            return client.execute(request, ProviderCalls::read);
        } catch (IOException | CancellationException failure) {
            throw new ProviderFailure(faultOf(failure, request.isCancelled()), address.getHost());
        }
    }

    /** Gives the answer's status. */
    int post(URI address, Path file) throws ProviderFailure {
        HttpUriRequestBase request = new HttpUriRequestBase("POST", address);
        request.setEntity(new FileEntity(file.toFile(), ContentType.APPLICATION_OCTET_STREAM));
        return execute(address, request).getStatusCode();
    }

    private static ProviderFault faultOf(Exception failure, boolean timedOut) {
        if (failure instanceof SSLException && !timedOut) {
            return ProviderFault.CERTIFICATE;
        }
        return timedOut || failure instanceof InterruptedIOException ? ProviderFault.SILENT : ProviderFault.UNREACHABLE;
    }

    private static HTTPResponse read(ClassicHttpResponse answer) throws IOException {
        HTTPResponse response = new HTTPResponse(answer.getCode());
        Arrays.stream(answer.getHeaders()).forEach(header -> response.setHeader(header.getName(), header.getValue()));
        if (answer.getEntity() != null) {
            byte[] body = answer.getEntity().getContent().readNBytes(MOST_BYTES + 1);
            if (body.length > MOST_BYTES) {
                throw new IOException("The answer is too large");
            }
            response.setBody(new String(body, UTF_8));
        }
        return response;
    }

    /** A name that this machine cannot look up is left to the proxy, if Java is set to use one. */
    private CloseableHttpClient clientFor(URI address) throws ProviderFailure {
        InetAddress[] checked = check(address);
        DnsResolver names = new SystemDefaultDnsResolver() {
            @Override
            public InetAddress[] resolve(String host) throws UnknownHostException {
                boolean proxy =
                        ProxySelector.getDefault().select(address).get(0).type() == Proxy.Type.HTTP;
                if (!proxy && checked.length == 0) {
                    throw new UnknownHostException(host);
                }
                return proxy ? super.resolve(host) : checked;
            }
        };
        Timeout timeout = Timeout.of(patience);
        return HttpClients.custom()
                .setConnectionManager(PoolingHttpClientConnectionManagerBuilder.create()
                        .setDnsResolver(names)
                        .setTlsSocketStrategy(new DefaultClientTlsStrategy(trust))
                        .setDefaultConnectionConfig(ConnectionConfig.custom()
                                .setConnectTimeout(timeout)
                                .setSocketTimeout(timeout)
                                .build())
                        .build())
                .setRoutePlanner(new SystemDefaultRoutePlanner(ProxySelector.getDefault()))
                .disableRedirectHandling()
                .disableAutomaticRetries()
                .disableCookieManagement()
                .disableContentCompression()
                .build();
    }

    /** Refuses an address that is not allowed. Gives nothing for a name that is not known. */
    InetAddress[] check(URI address) throws ProviderFailure {
        try {
            return allowed.resolve(address);
        } catch (UnknownHostException unknown) {
            return new InetAddress[0];
        }
    }
}

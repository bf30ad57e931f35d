package org.envalira.account.provider;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.crypto.factories.DefaultJWSSignerFactory;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.pkce.CodeChallenge;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.oauth2.sdk.util.URLUtils;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.text.ParseException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import tools.jackson.databind.json.JsonMapper;

/** An OpenID Connect provider on loopback, whose manners a test can set. It checks the secret and PKCE. */
final class MockProvider implements AutoCloseable {
    static final String CLIENT = "envalira";
    static final String SECRET = "a-secret-long-enough-to-sign-with-HS256";

    final Map<String, Object> description = new ConcurrentHashMap<>();
    final Map<String, Object> idClaims = new ConcurrentHashMap<>();
    final Map<String, Object> userInfo = new ConcurrentHashMap<>();
    final List<String> calls = new CopyOnWriteArrayList<>();
    volatile JWSAlgorithm algorithm = JWSAlgorithm.RS256;
    volatile boolean secretInBody;
    volatile boolean signsUserInfo;
    volatile boolean forges;
    volatile String signedOut = "";

    private final HttpServer server;
    private final JWK rsa = new RSAKeyGenerator(2048).keyID("rsa").generate();
    private final JWK curve = new ECKeyGenerator(Curve.P_256).keyID("curve").generate();
    private volatile Map<String, List<String>> asked;

    MockProvider(HttpServer server) throws JOSEException {
        this.server = server;
        description.putAll(Map.of(
                "issuer",
                issuer(),
                "authorization_endpoint",
                issuer() + "/authorize",
                "token_endpoint",
                issuer() + "/token",
                "jwks_uri",
                issuer() + "/keys",
                "userinfo_endpoint",
                issuer() + "/userinfo",
                "subject_types_supported",
                List.of("public"),
                "id_token_signing_alg_values_supported",
                List.of("RS256", "ES256", "HS256"),
                "token_endpoint_auth_methods_supported",
                List.of("client_secret_basic", "client_secret_post")));
        server.createContext("/", this::answer);
        server.start();
    }

    static MockProvider start() throws IOException, JOSEException {
        return new MockProvider(HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 5));
    }

    String issuer() {
        return (server instanceof HttpsServer ? "https" : "http") + "://127.0.0.1:"
                + server.getAddress().getPort();
    }

    /** Signs somebody in, and gives the address that their browser is sent back to. */
    String signIn(String address, String subject) {
        asked = URLUtils.parseParameters(URI.create(address).getRawQuery());
        idClaims.put("sub", subject);
        return asked.get("redirect_uri").get(0) + "?code=granted&state="
                + asked.get("state").get(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        calls.add(exchange.getRequestURI().getPath());
        try {
            switch (exchange.getRequestURI().getPath()) {
                case "/.well-known/openid-configuration" -> send(exchange, 200, description);
                case "/keys" -> send(exchange, 200, new JWKSet(List.of(rsa, curve)).toJSONObject());
                case "/end" -> {
                    Map<String, List<String>> query =
                            URLUtils.parseParameters(exchange.getRequestURI().getRawQuery());
                    signedOut = SignedJWT.parse(query.get("id_token_hint").get(0))
                            .getJWTClaimsSet()
                            .getSubject();
                    exchange.getResponseHeaders()
                            .add(
                                    "Location",
                                    query.get("post_logout_redirect_uri").get(0) + "?state="
                                            + query.get("state").get(0));
                    send(exchange, 303, Map.of());
                }
                case "/token" -> giveTokens(exchange);
                case "/userinfo" -> send(exchange, 200, signsUserInfo ? signed(userInfo) : userInfo);
                default -> {
                    exchange.getResponseHeaders().add("Location", issuer() + "/.well-known/openid-configuration");
                    send(exchange, 302, Map.of());
                }
            }
        } catch (JOSEException | ParseException broken) {
            throw new IOException(broken);
        }
    }

    private void giveTokens(HttpExchange exchange) throws IOException, JOSEException, ParseException {
        Map<String, List<String>> form =
                URLUtils.parseParameters(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
        boolean known = secretInBody
                ? List.of(SECRET).equals(form.get("client_secret"))
                : new ClientSecretBasic(new ClientID(CLIENT), new Secret(SECRET))
                        .toHTTPAuthorizationHeader()
                        .equals(exchange.getRequestHeaders().getFirst("Authorization"));
        String challenge = CodeChallenge.compute(
                        CodeChallengeMethod.S256,
                        new CodeVerifier(form.get("code_verifier").get(0)))
                .getValue();
        if (!known || !asked.get("code_challenge").contains(challenge)) {
            send(exchange, known ? 400 : 401, Map.of("error", known ? "invalid_grant" : "invalid_client"));
            return;
        }
        Map<String, Object> claims =
                new HashMap<>(Map.of("nonce", asked.get("nonce").get(0)));
        claims.putAll(idClaims);
        send(exchange, 200, Map.of("access_token", "access", "token_type", "Bearer", "id_token", signed(claims)));
    }

    private String signed(Map<String, Object> own) throws JOSEException, ParseException {
        long now = Instant.now().getEpochSecond();
        Map<String, Object> claims = new HashMap<>(Map.of("iss", issuer(), "aud", CLIENT, "iat", now, "exp", now + 60));
        claims.putAll(own);
        SignedJWT token = new SignedJWT(new JWSHeader(algorithm), JWTClaimsSet.parse(claims));
        JWK key = forges ? new RSAKeyGenerator(2048).generate() : algorithm.equals(JWSAlgorithm.ES256) ? curve : rsa;
        token.sign(
                algorithm.equals(JWSAlgorithm.HS256)
                        ? new MACSigner(SECRET)
                        : new DefaultJWSSignerFactory().createJWSSigner(key, algorithm));
        return token.serialize();
    }

    private static void send(HttpExchange exchange, int status, Object content) throws IOException {
        byte[] body = content instanceof String jwt
                ? jwt.getBytes(UTF_8)
                : JsonMapper.shared().writeValueAsBytes(content);
        exchange.getResponseHeaders()
                .add("Content-Type", content instanceof String ? "application/jwt; charset=utf-8" : "application/json");
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}

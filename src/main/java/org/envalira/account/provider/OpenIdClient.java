package org.envalira.account.provider;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.ImmutableJWKSet;
import com.nimbusds.jose.jwk.source.ImmutableSecret;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSKeySelector;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jwt.JWT;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.ErrorObject;
import com.nimbusds.oauth2.sdk.OAuth2Error;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.auth.ClientAuthenticationMethod;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.ClientSecretPost;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.oauth2.sdk.token.AccessToken;
import com.nimbusds.oauth2.sdk.util.JSONObjectUtils;
import com.nimbusds.oauth2.sdk.util.URLUtils;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.UserInfoRequest;
import com.nimbusds.openid.connect.sdk.UserInfoSuccessResponse;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.claims.UserInfo;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.token.OIDCTokens;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import net.minidev.json.JSONObject;

/** The authorization code flow of OpenID Connect with one provider, with state, nonce and PKCE. */
final class OpenIdClient {
    /** What the organisation's manager entered, and where the provider sends people back to. */
    record Registration(URI issuer, String clientId, String secret, URI redirect) {
        @Override
        public String toString() {
            return "Registration at " + issuer;
        }
    }

    /** Somebody whom the provider has vouched for. */
    record Identity(String subject, IDTokenClaimsSet claims, AccessToken access, String idToken) {}

    private final Registration registration;
    private final OIDCProviderMetadata provider;
    private final ProviderCalls calls;
    private final ClientID client;

    /** Providers list the ways in which any client may give its secret, and not the one that this client must. */
    private volatile boolean secretInBody;

    private OpenIdClient(Registration registration, OIDCProviderMetadata provider, ProviderCalls calls) {
        this.registration = registration;
        this.provider = provider;
        this.calls = calls;
        this.client = new ClientID(registration.clientId());
        List<ClientAuthenticationMethod> methods = provider.getTokenEndpointAuthMethods();
        this.secretInBody = methods != null && !methods.contains(ClientAuthenticationMethod.CLIENT_SECRET_BASIC);
    }

    static OpenIdClient discover(Registration registration, ProviderCalls calls) throws ProviderFailure {
        URI document = URI.create(
                registration.issuer().toString().replaceFirst("/$", "") + "/.well-known/openid-configuration");
        OIDCProviderMetadata provider;
        try {
            HTTPResponse answer = calls.get(document);
            answer.ensureStatusCode(HTTPResponse.SC_OK);
            JSONObject fields = JSONObjectUtils.parse(requireNonNullElse(answer.getBody(), ""));
            String issuer = JSONObjectUtils.getString(fields, "issuer");
            if (!issuer.equals(registration.issuer().toString())) {
                throw new ProviderFailure(ProviderFault.OTHER_ISSUER, issuer);
            }
            provider = OIDCProviderMetadata.parse(fields);
        } catch (ParseException | RuntimeException senseless) {
            throw new ProviderFailure(ProviderFault.NO_PROVIDER, document);
        }
        if (provider.getAuthorizationEndpointURI() == null || provider.getTokenEndpointURI() == null) {
            throw new ProviderFailure(ProviderFault.NO_PROVIDER, document);
        }
        for (URI address : Stream.of(
                        provider.getAuthorizationEndpointURI(),
                        provider.getTokenEndpointURI(),
                        provider.getJWKSetURI(),
                        provider.getUserInfoEndpointURI())
                .filter(Objects::nonNull)
                .toList()) {
            calls.check(address);
        }
        return new OpenIdClient(registration, provider, calls);
    }

    Registration registration() {
        return registration;
    }

    URI signInAddress(Departure departure) {
        return new AuthenticationRequest.Builder(
                        ResponseType.CODE, new Scope("openid", "email"), client, registration.redirect())
                .endpointURI(provider.getAuthorizationEndpointURI())
                .state(new State(departure.state()))
                .nonce(new Nonce(departure.nonce()))
                .codeChallenge(new CodeVerifier(departure.verifier()), CodeChallengeMethod.S256)
                .build()
                .toURI();
    }

    /**
     * RP-Initiated Logout; empty if the provider offers none. It sends the browser back to the redirect address, which it knows
     * already. ProConnect refuses any parameter beyond its three, so the client is named only where there is no token.
     */
    Optional<URI> signOutAddress(String idToken, String state) throws ProviderFailure {
        URI endpoint = provider.getEndSessionEndpointURI();
        if (endpoint == null) {
            return Optional.empty();
        }
        calls.check(endpoint);
        return Optional.of(URI.create(endpoint
                + (endpoint.getRawQuery() == null ? "?" : "&")
                + URLUtils.serializeParameters(Map.of(
                        idToken.isEmpty() ? "client_id" : "id_token_hint",
                        List.of(idToken.isEmpty() ? client.getValue() : idToken),
                        "post_logout_redirect_uri",
                        List.of(registration.redirect().toString()),
                        "state",
                        List.of(state)))));
    }

    /** The library meets some senseless answers with unchecked exceptions, so those count as the provider's fault too. */
    Identity identify(Departure departure, String code) throws ProviderFailure {
        try {
            OIDCTokens tokens = redeem(new AuthorizationCodeGrant(
                    new AuthorizationCode(code), registration.redirect(), new CodeVerifier(departure.verifier())));
            if (!(tokens.getIDToken() instanceof SignedJWT token)) {
                throw new ProviderFailure(ProviderFault.BAD_TOKEN, "no signed id_token");
            }
            IDTokenValidator validator = new IDTokenValidator(provider.getIssuer(), client, keysFor(token), null);
            IDTokenClaimsSet claims = validator.validate(token, new Nonce(departure.nonce()));
            if (claims.getAuthorizedParty() != null
                    && !claims.getAuthorizedParty().getValue().equals(client.getValue())) {
                throw new ProviderFailure(ProviderFault.BAD_TOKEN, "azp");
            }
            return new Identity(
                    claims.getSubject().getValue(), claims, tokens.getAccessToken(), tokens.getIDTokenString());
        } catch (ParseException
                | java.text.ParseException
                | BadJOSEException
                | JOSEException
                | RuntimeException wrong) {
            throw new ProviderFailure(ProviderFault.BAD_TOKEN, reasonOf(wrong));
        }
    }

    /** A refusal of the client leaves the code unspent, so the other way of giving the secret can be tried. */
    private OIDCTokens redeem(AuthorizationCodeGrant grant) throws ProviderFailure, ParseException {
        boolean inBody = secretInBody;
        HTTPResponse answer = askForTokens(grant, inBody);
        if (answer.getStatusCode() / 100 == 4 && !OAuth2Error.INVALID_GRANT.equals(ErrorObject.parse(answer))) {
            HTTPResponse second = askForTokens(grant, !inBody);
            if (second.indicatesSuccess()) {
                secretInBody = !inBody;
                answer = second;
            }
        }
        if (!answer.indicatesSuccess()) {
            throw new ProviderFailure(
                    answer.getStatusCode() / 100 == 4 && !OAuth2Error.INVALID_GRANT.equals(ErrorObject.parse(answer))
                            ? ProviderFault.CLIENT_REFUSED
                            : ProviderFault.REQUEST_REFUSED,
                    requireNonNullElse(ErrorObject.parse(answer).getCode(), "HTTP " + answer.getStatusCode()));
        }
        return OIDCTokenResponse.parse(answer).getOIDCTokens();
    }

    private HTTPResponse askForTokens(AuthorizationCodeGrant grant, boolean inBody) throws ProviderFailure {
        Secret secret = new Secret(registration.secret());
        return calls.send(new TokenRequest.Builder(
                        provider.getTokenEndpointURI(),
                        inBody ? new ClientSecretPost(client, secret) : new ClientSecretBasic(client, secret),
                        grant)
                .build()
                .toHTTPRequest());
    }

    /** The provider's keys are fetched each time, so a change of them holds at once. */
    private JWSKeySelector<SecurityContext> keysFor(SignedJWT token) throws ProviderFailure, java.text.ParseException {
        JWSAlgorithm algorithm = token.getHeader().getAlgorithm();
        List<JWSAlgorithm> offered = requireNonNullElse(provider.getIDTokenJWSAlgs(), List.of());
        return new JWSVerificationKeySelector<>(
                algorithm,
                JWSAlgorithm.Family.HMAC_SHA.contains(algorithm) && offered.contains(algorithm)
                        ? new ImmutableSecret<>(registration.secret().getBytes(UTF_8))
                        : new ImmutableJWKSet<>(JWKSet.parse(requireNonNullElse(
                                        calls.get(provider.getJWKSetURI()).getBody(), ""))
                                .toPublicJWKSet()));
    }

    /** The address proves nothing, verified or not. It only says where a link may be mailed. */
    Optional<String> emailOf(Identity identity) throws ProviderFailure {
        String email = identity.claims().getStringClaim("email");
        if (email != null || provider.getUserInfoEndpointURI() == null) {
            return Optional.ofNullable(email);
        }
        try {
            HTTPResponse answer = calls.send(
                    new UserInfoRequest(provider.getUserInfoEndpointURI(), identity.access()).toHTTPRequest());
            UserInfoSuccessResponse found = UserInfoSuccessResponse.parse(answer);
            UserInfo person = found.getUserInfo() != null ? found.getUserInfo() : verified(found.getUserInfoJWT());
            if (!identity.claims().getSubject().equals(person.getSubject())) {
                throw new ProviderFailure(ProviderFault.BAD_USER_INFO, "sub");
            }
            return Optional.ofNullable(person.getEmailAddress());
        } catch (ParseException
                | java.text.ParseException
                | BadJOSEException
                | JOSEException
                | RuntimeException wrong) {
            throw new ProviderFailure(ProviderFault.BAD_USER_INFO, reasonOf(wrong));
        }
    }

    private UserInfo verified(JWT answer)
            throws ProviderFailure, java.text.ParseException, BadJOSEException, JOSEException {
        if (!(answer instanceof SignedJWT signed)) {
            throw new ProviderFailure(ProviderFault.BAD_USER_INFO, "not signed");
        }
        DefaultJWTProcessor<SecurityContext> processor = new DefaultJWTProcessor<>();
        processor.setJWSKeySelector(keysFor(signed));
        JWTClaimsSet claims = processor.process(signed, null);
        if ((claims.getIssuer() != null
                        && !claims.getIssuer().equals(provider.getIssuer().getValue()))
                || (!claims.getAudience().isEmpty() && !claims.getAudience().contains(client.getValue()))) {
            throw new ProviderFailure(ProviderFault.BAD_USER_INFO, "iss, aud");
        }
        return new UserInfo(claims);
    }

    /** What follows a colon in these messages can be a part of the token. */
    private static String reasonOf(Exception wrong) {
        return String.valueOf(wrong.getMessage())
                .replace("Signed JWT rejected: ", "")
                .replaceFirst("(?s):.*", "");
    }
}

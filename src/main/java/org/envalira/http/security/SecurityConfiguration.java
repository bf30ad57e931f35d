package org.envalira.http.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.Optional;
import org.envalira.account.signin.CredentialKind;
import org.envalira.account.signin.Credentials;
import org.envalira.crypto.Digests;
import org.envalira.http.Access;
import org.envalira.http.Draft;
import org.envalira.http.Requests;
import org.envalira.http.error.ErrorHandler;
import org.envalira.mail.BaseUrl;
import org.envalira.runtime.Settings;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.annotation.web.configurers.HeadersConfigurer;
import org.springframework.security.config.observation.SecurityObservationSettings;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.context.SecurityContextHolderFilter;
import org.springframework.security.web.csrf.CookieCsrfTokenRepository;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Says only whether someone is signed in. What they may do is the services' to say, so no route can forget it. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
class SecurityConfiguration {
    private static final String BEARER = "Bearer ";

    private final Credentials credentials;
    private final ErrorHandler errors;
    private final String contentPolicy;

    SecurityConfiguration(Credentials credentials, ErrorHandler errors, Settings settings) {
        this.credentials = credentials;
        this.errors = errors;
        String tileHost =
                settings.mapTiles().replaceFirst("^(https?://[^/]+).*", " $1").replace("{s}", "*");
        this.contentPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:" + tileHost
                + "; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";
    }

    @Bean
    @Order(1)
    SecurityFilterChain openToAll(HttpSecurity http) {
        return common(http)
                .securityMatcher("/assets/**", "/webjars/**", "/actuator/health/**", "/parcels")
                .csrf(AbstractHttpConfigurer::disable)
                .build();
    }

    @Bean
    SecurityObservationSettings unobserved() {
        return SecurityObservationSettings.noObservations();
    }

    /** With no token set, nobody gets the metrics. */
    @Bean
    @Order(0)
    SecurityFilterChain metrics(HttpSecurity http, Settings settings) {
        String token = settings.metricsToken();
        return common(http)
                .securityMatcher("/actuator/prometheus")
                .authorizeHttpRequests(requests -> requests.anyRequest()
                        .access((nobody, asked) -> new AuthorizationDecision(!token.isEmpty()
                                && bearer(asked.getRequest()).map(Digests::of).equals(Optional.of(Digests.of(token))))))
                .exceptionHandling(handling ->
                        handling.authenticationEntryPoint((request, response, cause) -> errors.askForToken(response)))
                .build();
    }

    /** Takes tokens only, never a cookie: so a foreign page cannot make a browser call it. */
    @Bean
    @Order(2)
    SecurityFilterChain api(HttpSecurity http) {
        return common(http)
                .securityMatcher("/api/**")
                .csrf(AbstractHttpConfigurer::disable)
                .addFilterAfter(
                        new ActorFilter(request ->
                                bearer(request).flatMap(token -> credentials.actorOf(CredentialKind.TOKEN, token))),
                        SecurityContextHolderFilter.class)
                .authorizeHttpRequests(requests -> requests.anyRequest().authenticated())
                .exceptionHandling(handling ->
                        handling.authenticationEntryPoint((request, response, cause) -> errors.askForToken(response)))
                .build();
    }

    /** The CSRF token is in a cookie of its own, so that a form outlives the sign-in under which it was opened. */
    @Bean
    @Order(3)
    SecurityFilterChain pages(
            HttpSecurity http,
            RequestMappingHandlerMapping requestMappingHandlerMapping,
            SignInCookie cookie,
            BaseUrl baseUrl) {
        CookieCsrfTokenRepository tokens = new CookieCsrfTokenRepository();
        tokens.setCookieName("envalira-form");
        tokens.setCookieCustomizer(token -> token.sameSite("Lax").secure(baseUrl.isSecure()));
        return common(http)
                .csrf(csrf -> csrf.csrfTokenRepository(tokens))
                .addFilterAfter(
                        new ActorFilter(request -> cookie.secret(request)
                                .flatMap(secret -> credentials.actorOf(CredentialKind.SIGN_IN, secret))),
                        SecurityContextHolderFilter.class)
                .authorizeHttpRequests(requests -> requests.requestMatchers(publicPaths(requestMappingHandlerMapping))
                        .permitAll()
                        // Outside the demo this has no route, and answers 404 rather than asking to sign in.
                        .requestMatchers("/demo/sign-in")
                        .permitAll()
                        .anyRequest()
                        .authenticated())
                .exceptionHandling(handling ->
                        handling.authenticationEntryPoint((request, response, cause) -> askToSignIn(request, response)))
                .build();
    }

    private static String[] publicPaths(RequestMappingHandlerMapping routes) {
        return routes.getHandlerMethods().entrySet().stream()
                .filter(route -> Access.Kind.of(route.getValue()).equals(Optional.of(Access.Kind.PUBLIC)))
                .flatMap(route -> route.getKey().getPatternValues().stream())
                .toArray(String[]::new);
    }

    private HttpSecurity common(HttpSecurity http) {
        return http.logout(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .headers(this::headers);
    }

    private void headers(HeadersConfigurer<HttpSecurity> headers) {
        headers.contentSecurityPolicy(policy -> policy.policyDirectives(contentPolicy))
                .referrerPolicy(referrer -> referrer.policy(ReferrerPolicyHeaderWriter.ReferrerPolicy.SAME_ORIGIN));
    }

    private static Optional<String> bearer(HttpServletRequest request) {
        return Optional.ofNullable(request.getHeader(HttpHeaders.AUTHORIZATION))
                .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                .map(header -> header.substring(BEARER.length()).strip());
    }

    private static void askToSignIn(HttpServletRequest request, HttpServletResponse response) throws IOException {
        boolean kept = Draft.keep(request);
        String next = Requests.pathAndQuery(request);
        response.sendRedirect("/sign-in"
                + (next.equals("/") ? "" : "?next=" + URLEncoder.encode(next, UTF_8) + (kept ? "&kept" : "")));
    }
}

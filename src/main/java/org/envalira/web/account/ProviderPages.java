package org.envalira.web.account;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.Serializable;
import java.time.Duration;
import lombok.RequiredArgsConstructor;
import org.envalira.account.signin.Providers;
import org.envalira.http.Redirect;
import org.envalira.http.security.Access;
import org.envalira.http.security.SignInCookie;
import org.envalira.input.Form;
import org.envalira.input.Refusal;
import org.springframework.http.client.SimpleClientHttpRequestFactory;
import org.springframework.http.converter.FormHttpMessageConverter;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.oauth2.client.authentication.OAuth2LoginAuthenticationToken;
import org.springframework.security.oauth2.client.endpoint.RestClientAuthorizationCodeTokenResponseClient;
import org.springframework.security.oauth2.client.oidc.authentication.OidcAuthorizationCodeAuthenticationProvider;
import org.springframework.security.oauth2.client.oidc.userinfo.OidcUserService;
import org.springframework.security.oauth2.client.web.DefaultOAuth2AuthorizationRequestResolver;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationExchange;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationRequest;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationResponse;
import org.springframework.security.oauth2.core.http.converter.OAuth2AccessTokenResponseHttpMessageConverter;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.client.RestClient;
import org.springframework.web.util.WebUtils;

/** The way to an organisation's identity provider and back: the authorization code flow, with state, nonce and PKCE. */
@Controller
@Access(Access.Kind.PUBLIC)
@RequestMapping("/sign-in/provider/{organisation}")
@RequiredArgsConstructor
class ProviderPages {
    private static final String ATTRIBUTE = ProviderPages.class.getName();

    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private record Departure(String organisation, OAuth2AuthorizationRequest request, String next)
            implements Serializable {}

    private final Providers providers;
    private final SignInCookie cookie;

    @GetMapping
    Redirect leave(@PathVariable String organisation, Form query, HttpServletRequest request) {
        DefaultOAuth2AuthorizationRequestResolver resolver =
                new DefaultOAuth2AuthorizationRequestResolver(providers::registration, "/sign-in/provider");
        OAuth2AuthorizationRequest asking = requireNonNull(resolver.resolve(request, organisation));
        request.getSession().setAttribute(ATTRIBUTE, new Departure(organisation, asking, query.value("next")));
        return Redirect.at(asking.getAuthorizationRequestUri());
    }

    @GetMapping("/return")
    Redirect comeBack(
            @PathVariable String organisation, Form answer, HttpServletRequest request, HttpServletResponse response) {
        Object kept = WebUtils.getSessionAttribute(request, ATTRIBUTE);
        WebUtils.setSessionAttribute(request, ATTRIBUTE, null);
        if (!(kept instanceof Departure departure)
                || !departure.organisation().equals(organisation)
                || answer.value("code").isEmpty()) {
            throw Refusal.forbidden("provider.refused");
        }
        return cookie.enter(
                response,
                providers.signIn(organisation, userOf(departure, answer), SignInCookie.device()),
                departure.next());
    }

    private static OidcAuthorizationCodeAuthenticationProvider authenticator() {
        SimpleClientHttpRequestFactory requests = new SimpleClientHttpRequestFactory();
        requests.setConnectTimeout(PATIENCE);
        requests.setReadTimeout(PATIENCE);
        RestClientAuthorizationCodeTokenResponseClient tokens = new RestClientAuthorizationCodeTokenResponseClient();
        tokens.setRestClient(RestClient.builder()
                .requestFactory(requests)
                .configureMessageConverters(converters -> converters
                        .addCustomConverter(new FormHttpMessageConverter())
                        .addCustomConverter(new OAuth2AccessTokenResponseHttpMessageConverter()))
                .build());
        OidcUserService users = new OidcUserService();
        users.setRetrieveUserInfo(signedIn -> signedIn.getIdToken().getEmail() == null);
        return new OidcAuthorizationCodeAuthenticationProvider(tokens, users);
    }

    private OidcUser userOf(Departure departure, Form answer) {
        OAuth2AuthorizationResponse given = OAuth2AuthorizationResponse.success(answer.value("code"))
                .state(answer.value("state"))
                .redirectUri(requireNonNull(departure.request().getRedirectUri()))
                .build();
        try {
            return (OidcUser) requireNonNull(requireNonNull(authenticator()
                            .authenticate(new OAuth2LoginAuthenticationToken(
                                    providers.registration(departure.organisation()),
                                    new OAuth2AuthorizationExchange(departure.request(), given))))
                    .getPrincipal());
        } catch (AuthenticationException refused) {
            throw Refusal.forbidden("provider.refused");
        }
    }
}

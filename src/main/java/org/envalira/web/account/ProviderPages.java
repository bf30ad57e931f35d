package org.envalira.web.account;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.Serializable;
import lombok.RequiredArgsConstructor;
import org.envalira.account.provider.Departure;
import org.envalira.account.provider.ProviderLinks;
import org.envalira.account.provider.ProviderSignIns;
import org.envalira.account.request.ProviderAnswer;
import org.envalira.http.Access;
import org.envalira.http.Redirect;
import org.envalira.http.Requests;
import org.envalira.http.security.SignInCookie;
import org.envalira.input.Form;
import org.envalira.input.Refusal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.util.WebUtils;

@Controller
@Access(Access.Kind.PUBLIC)
@RequiredArgsConstructor
class ProviderPages {
    private static final String ATTRIBUTE = ProviderPages.class.getName();

    private record Away(Departure departure, String link, String next) implements Serializable {}

    private final ProviderSignIns signIns;
    private final ProviderLinks links;
    private final SignInCookie cookie;
    private final ProviderSession providerSession;

    /** A form cannot lead to the provider, since the pages' policy lets forms go to this site alone. So this page has a link. */
    @GetMapping("/link/{secret}")
    String linkPage(@PathVariable String secret, Model model) {
        model.addAttribute("holder", links.holderOf(secret)).addAttribute("link", LinkOffer.make(secret));
        return "account/link";
    }

    @GetMapping("/sign-in/provider/{organisation}")
    Redirect leave(@PathVariable String organisation, Form query, HttpServletRequest request) {
        String link = query.value("link").isEmpty() ? "" : LinkOffer.secretOf(query.value("link"));
        if (!link.isEmpty() && !links.holderOf(link).organisation().code().equals(organisation)) {
            throw Refusal.missing();
        }
        ProviderSignIns.Start start = signIns.start(organisation);
        request.getSession().setAttribute(ATTRIBUTE, new Away(start.departure(), link, query.value("next")));
        return Redirect.at(start.address().toString());
    }

    @GetMapping("/sign-in/provider/{organisation}/return")
    Redirect comeBack(
            @PathVariable String organisation, Form query, HttpServletRequest request, HttpServletResponse response) {
        ProviderAnswer answer =
                new ProviderAnswer(query.value("code"), query.value("state"), query.value("error"), query.value("iss"));
        if (ProviderSignIns.endsSignOut(answer)) {
            return Requests.actor().isPresent() ? Redirect.at("/") : Redirect.at("/sign-in", "sign-out.done");
        }
        Object kept = WebUtils.getSessionAttribute(request, ATTRIBUTE);
        WebUtils.setSessionAttribute(request, ATTRIBUTE, null);
        if (!(kept instanceof Away away) || !away.departure().organisation().equals(organisation)) {
            throw Refusal.forbidden("provider.refused");
        }
        ProviderSignIns.Arrival arrival = signIns.finish(
                away.departure(), answer, away.link(), Requests.actor().orElse(null), SignInCookie.device());
        providerSession.remember(response, organisation, arrival.idToken());
        return arrival.signIn() == null
                ? Redirect.at("/account", "provider.linked")
                : cookie.enter(response, arrival.signIn(), away.next());
    }
}

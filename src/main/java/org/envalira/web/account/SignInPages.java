package org.envalira.web.account;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.envalira.account.member.Invitations;
import org.envalira.account.member.Profiles;
import org.envalira.account.member.Setup;
import org.envalira.account.provider.Providers;
import org.envalira.account.request.EmailRequest;
import org.envalira.account.request.FirstAccount;
import org.envalira.account.request.NewPassword;
import org.envalira.account.request.PasswordSignIn;
import org.envalira.account.request.ProfileChange;
import org.envalira.account.signin.Credentials;
import org.envalira.account.signin.SignIns;
import org.envalira.http.Access;
import org.envalira.http.Cookies;
import org.envalira.http.LanguageResolver;
import org.envalira.http.Redirect;
import org.envalira.http.Requests;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.http.security.SignInCookie;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.language.Coded;
import org.envalira.language.Language;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;

@Controller
@SkipIdempotency
@RequiredArgsConstructor
class SignInPages {
    private final SignIns signIns;
    private final Setup setup;
    private final Invitations invitations;
    private final Profiles profiles;
    private final Credentials credentials;
    private final SignInCookie cookie;
    private final Providers providers;
    private final Cookies cookies;
    private final ProviderSession providerSession;

    @GetMapping("/sign-in")
    @Access(Access.Kind.PUBLIC)
    String signInPage(Model model) {
        model.addAttribute("setupPending", setup.isPending()).addAttribute("providers", providers.offered());
        return "account/sign-in";
    }

    /** The pages' policy lets no form lead to another site, not even by a redirect. So this page sends the browser on. */
    @GetMapping(path = "/sign-in", params = "leaving")
    @Access(Access.Kind.PUBLIC)
    String leaveProvider(HttpServletRequest request, HttpServletResponse response, Model model) {
        if (Requests.actor().isPresent() || !providerSession.isOpen(request)) {
            return "redirect:/sign-in";
        }
        providerSession.end(request, response).ifPresent(address -> {
            response.setHeader("Refresh", "0; url=" + address.toASCIIString());
            model.addAttribute("address", address);
        });
        return "account/signed-out";
    }

    @PostMapping("/sign-in")
    @Access(Access.Kind.PUBLIC)
    Redirect signIn(
            @RequestParam(defaultValue = "") String next, Input<PasswordSignIn> input, HttpServletResponse response) {
        return cookie.enter(response, signIns.withPassword(input, SignInCookie.device()), next);
    }

    @PostMapping("/sign-out")
    @Access(Access.Kind.PUBLIC)
    Redirect signOut(HttpServletRequest request, HttpServletResponse response) {
        cookie.secret(request).ifPresent(credentials::signOut);
        cookie.clear(response);
        Optional.ofNullable(request.getSession(false)).ifPresent(HttpSession::invalidate);
        return providerSession.isOpen(request)
                ? Redirect.at("/sign-in?leaving")
                : Redirect.at("/sign-in", "sign-out.done");
    }

    @PostMapping("/language")
    @Access(Access.Kind.PUBLIC)
    Redirect chooseLanguage(Form form, HttpServletResponse response) {
        Language language = Coded.find(Language.class, form.value("language")).orElseThrow(Refusal::missing);
        Requests.actor()
                .ifPresent(actor -> profiles.change(actor, Input.of(new ProfileChange(actor.name(), language, null))));
        cookies.set(response, LanguageResolver.COOKIE, language.code());
        return Redirect.at(Requests.localOrHome(form.value("next")));
    }

    /** Any request counts as activity: the warning of an idle sign-in makes this one. */
    @GetMapping("/still-here")
    @Access(Access.Kind.BEFORE_SECOND_FACTOR)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void stillHere() {}

    @GetMapping("/setup/{secret}")
    @Access(Access.Kind.PUBLIC)
    String setupPage(@PathVariable String secret) {
        setup.requireLink(secret);
        return "account/setup";
    }

    @PostMapping("/setup/{secret}")
    @Access(Access.Kind.PUBLIC)
    Redirect setUp(@PathVariable String secret, Input<FirstAccount> input, HttpServletResponse response) {
        cookie.set(response, setup.complete(secret, input, SignInCookie.device()));
        return Redirect.at("/admin", "setup.done");
    }

    @GetMapping("/join/{secret}")
    @Access(Access.Kind.PUBLIC)
    String joinPage(@PathVariable String secret, Model model) {
        Invitations.Invitee invitee = invitations.invitee(secret);
        model.addAttribute("invitee", invitee)
                .addAttribute(
                        "link", providers.offered().contains(invitee.organisation()) ? LinkOffer.make(secret) : null);
        return "account/join";
    }

    @PostMapping("/join/{secret}")
    @Access(Access.Kind.PUBLIC)
    Redirect join(@PathVariable String secret, Input<NewPassword> input, HttpServletResponse response) {
        cookie.set(response, invitations.accept(secret, input, SignInCookie.device()));
        return Redirect.at("/", "join.done");
    }

    @GetMapping("/forgot")
    @Access(Access.Kind.PUBLIC)
    String forgotPage() {
        return "account/forgot";
    }

    @PostMapping("/forgot")
    @Access(Access.Kind.PUBLIC)
    Redirect askForReset(Input<EmailRequest> input) {
        profiles.askForReset(input);
        return Redirect.at("/sign-in", "forgot.done");
    }

    @GetMapping("/reset/{secret}")
    @Access(Access.Kind.PUBLIC)
    String resetPage(@PathVariable String secret) {
        profiles.requireResetLink(secret);
        return "account/reset";
    }

    @PostMapping("/reset/{secret}")
    @Access(Access.Kind.PUBLIC)
    Redirect reset(@PathVariable String secret, Input<NewPassword> input) {
        profiles.reset(secret, input);
        return Redirect.at("/sign-in", "password.changed");
    }
}

package org.envalira.web.account;

import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.envalira.account.AccountView;
import org.envalira.account.member.Profiles;
import org.envalira.account.provider.ProviderLinks;
import org.envalira.account.request.NewToken;
import org.envalira.account.request.PasswordChange;
import org.envalira.account.request.ProfileChange;
import org.envalira.account.signin.CredentialKind;
import org.envalira.account.signin.Credentials;
import org.envalira.directory.Actor;
import org.envalira.escalation.CalendarFeed;
import org.envalira.http.Access;
import org.envalira.http.Redirect;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.http.security.SignInCookie;
import org.envalira.input.Download;
import org.envalira.input.Form;
import org.envalira.input.Ids;
import org.envalira.input.Input;
import org.envalira.mail.MailRhythm;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
@Access(Access.Kind.OWN)
@RequiredArgsConstructor
class AccountPages {
    private static final String PAGE = "/account";

    private final Profiles profiles;
    private final Credentials credentials;
    private final CalendarFeed feed;
    private final SignInCookie cookie;
    private final ProviderLinks links;

    @GetMapping(PAGE)
    String account(Actor actor, Form form, Model model) {
        AccountView account = profiles.of(actor);
        form.defaults(new Form()
                .with("name", account.name())
                .with("language", actor.language())
                .with("mailRhythm", account.mailRhythm()));
        model.addAttribute("account", account)
                .addAttribute("rhythms", List.of(MailRhythm.values()))
                .addAttribute("provider", links.stateOf(actor))
                .addAttribute("signIns", credentials.heldBy(actor, CredentialKind.SIGN_IN))
                .addAttribute("tokens", credentials.heldBy(actor, CredentialKind.TOKEN))
                .addAttribute("feeds", credentials.heldBy(actor, CredentialKind.FEED));
        return "account/account";
    }

    @PostMapping(path = PAGE, params = "do=profile")
    Redirect change(Actor actor, Input<ProfileChange> input) {
        profiles.change(actor, input);
        return Redirect.at(PAGE, "account.saved");
    }

    @PostMapping(path = PAGE, params = "do=password")
    @SkipIdempotency
    Redirect changePassword(Actor actor, Input<PasswordChange> input, HttpServletResponse response) {
        cookie.set(response, profiles.changePassword(actor, input, SignInCookie.device()));
        return Redirect.at(PAGE, "password.changed");
    }

    @PostMapping(path = PAGE, params = "do=token")
    Redirect issueToken(Actor actor, Input<NewToken> input) {
        return Redirect.at(PAGE, "token.issued")
                .showing(credentials.issueToken(actor, input).secret());
    }

    @PostMapping(path = PAGE, params = "do=feed")
    Redirect issueFeed(Actor actor) {
        return Redirect.at(PAGE, "feed.issued").showing(feed.newAddress(actor));
    }

    @PostMapping(path = PAGE, params = "do=link")
    @SkipIdempotency
    Redirect link(Actor actor) {
        return Redirect.at(links.begin(actor));
    }

    @PostMapping(path = PAGE, params = "do=unlink")
    Redirect unlink(Actor actor) {
        links.unlink(actor);
        return Redirect.at(PAGE, "account.saved");
    }

    @PostMapping(path = PAGE, params = "revoke")
    Redirect revoke(Actor actor, @RequestParam(defaultValue = "") String revoke) {
        credentials.revoke(actor, Ids.of(revoke));
        return Redirect.at(PAGE, "credential.revoked");
    }

    @GetMapping("/calendar/{secret}.ics")
    @Access(Access.Kind.PUBLIC)
    Download calendar(@PathVariable String secret) {
        return feed.of(secret);
    }
}

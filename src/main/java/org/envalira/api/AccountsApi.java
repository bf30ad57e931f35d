package org.envalira.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.Map;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.account.AccountView;
import org.envalira.account.Inbox;
import org.envalira.account.member.Invitations;
import org.envalira.account.member.Members;
import org.envalira.account.member.Profiles;
import org.envalira.account.signin.CredentialKind;
import org.envalira.account.signin.Credentials;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.escalation.CalendarFeed;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.input.Form;
import org.envalira.input.Listing;
import org.envalira.notification.NoticeView;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@RequiredArgsConstructor
class AccountsApi {
    /** The caller. */
    record Me(@JsonUnwrapped AccountView account, @Nullable Organisation organisation, long unreadNotices) {}

    private final Profiles profiles;
    private final Credentials credentials;
    private final Members members;
    private final Invitations invitations;
    private final Inbox inbox;
    private final CalendarFeed feed;

    @GetMapping("/notices")
    Listing<NoticeView> notices(Actor actor, Form query) {
        return inbox.of(actor, query);
    }

    @PostMapping("/notices/read")
    Me markRead(Actor actor) {
        inbox.markRead(actor);
        return me(actor);
    }

    @GetMapping("/me")
    Me me(Actor actor) {
        return new Me(profiles.of(actor), actor.member(), inbox.unread(actor));
    }

    @PatchMapping("/me")
    Me change(Actor actor, Form form) {
        profiles.change(actor, form);
        return me(actor);
    }

    @GetMapping("/me/credentials")
    Listing<Credentials.CredentialView> credentials(Actor actor, Form query) {
        return Listing.page(
                Stream.of(CredentialKind.SIGN_IN, CredentialKind.TOKEN, CredentialKind.FEED)
                        .flatMap(kind -> credentials.heldBy(actor, kind).stream())
                        .toList(),
                query);
    }

    @DeleteMapping("/me/credentials/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void revoke(Actor actor, @PathVariable String id) {
        credentials.revoke(actor, id);
    }

    @PostMapping("/me/tokens")
    @ResponseStatus(HttpStatus.CREATED)
    @SkipIdempotency
    Credentials.Issued issueToken(Actor actor, Form form) {
        return credentials.issueToken(actor, form);
    }

    @PostMapping("/me/calendar")
    @ResponseStatus(HttpStatus.CREATED)
    @SkipIdempotency
    Map<String, String> issueFeed(Actor actor) {
        return Map.of("link", feed.newAddress(actor));
    }

    @GetMapping("/accounts")
    Listing<AccountView> accounts(Actor actor, Form query) {
        return Listing.page(members.managedBy(actor), query);
    }

    @PostMapping("/accounts")
    @ResponseStatus(HttpStatus.CREATED)
    Invitations.Invitation invite(Actor actor, Form form) {
        return invitations.invite(actor, form);
    }

    @PatchMapping("/accounts/{id}")
    AccountView changeRole(Actor actor, @PathVariable String id, Form form) {
        return members.changeRole(actor, id, form);
    }

    @PostMapping("/accounts/{id}/deactivation")
    AccountView deactivate(Actor actor, @PathVariable String id) {
        return members.deactivate(actor, id);
    }

    @PostMapping("/accounts/{id}/erasure")
    AccountView erase(Actor actor, @PathVariable String id) {
        return members.erase(actor, id);
    }
}

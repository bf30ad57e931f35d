package org.envalira.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.account.AccountView;
import org.envalira.account.Inbox;
import org.envalira.account.member.AddressChanges;
import org.envalira.account.member.Invitations;
import org.envalira.account.member.Members;
import org.envalira.account.member.Profiles;
import org.envalira.account.request.NewAddress;
import org.envalira.account.request.NewInvitation;
import org.envalira.account.request.NewToken;
import org.envalira.account.request.NoticeQuery;
import org.envalira.account.request.ProfileChange;
import org.envalira.account.request.RoleChoice;
import org.envalira.account.signin.CredentialKind;
import org.envalira.account.signin.Credentials;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.escalation.CalendarFeed;
import org.envalira.http.Access;
import org.envalira.http.ApiRoute;
import org.envalira.http.ApiRoute.Group;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.input.Input;
import org.envalira.input.Listing;
import org.envalira.input.Paging;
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
@Access(Access.Kind.OWN)
@RequestMapping("/api/v1")
@RequiredArgsConstructor
class AccountsApi {
    /** The caller. */
    record Me(@JsonUnwrapped AccountView account, @Nullable Organisation organisation, long unreadNotices) {}

    private final Profiles profiles;
    private final AddressChanges addresses;
    private final Credentials credentials;
    private final Members members;
    private final Invitations invitations;
    private final Inbox inbox;
    private final CalendarFeed feed;

    @GetMapping("/notices")
    @ApiRoute(group = Group.OWN_ACCOUNT, summary = "api.route.notices")
    Listing<NoticeView> notices(Actor actor, Input<NoticeQuery> input) {
        return inbox.of(actor, input);
    }

    @PostMapping("/notices/read")
    @ApiRoute(group = Group.OWN_ACCOUNT, summary = "api.route.mark-read")
    Me markRead(Actor actor) {
        inbox.markRead(actor);
        return me(actor);
    }

    @GetMapping("/me")
    @ApiRoute(group = Group.OWN_ACCOUNT, summary = "api.route.me")
    Me me(Actor actor) {
        return new Me(profiles.of(actor), actor.member(), inbox.unread(actor));
    }

    @PatchMapping("/me")
    @ApiRoute(group = Group.OWN_ACCOUNT, summary = "api.route.change-me")
    Me change(Actor actor, Input<ProfileChange> input) {
        profiles.change(actor, input);
        return me(actor);
    }

    @PostMapping("/me/address")
    @ApiRoute(group = Group.OWN_ACCOUNT, summary = "api.route.address")
    @ResponseStatus(HttpStatus.ACCEPTED)
    @SkipIdempotency
    Map<String, String> changeAddress(Actor actor, Input<NewAddress> input) {
        return Map.of("sentTo", addresses.ask(actor, input));
    }

    @GetMapping("/me/credentials")
    @ApiRoute(group = Group.OWN_ACCOUNT, summary = "api.route.credentials")
    Listing<Credentials.CredentialView> credentials(Actor actor, Input<Paging> input) {
        return Listing.page(
                Stream.of(CredentialKind.SIGN_IN, CredentialKind.TOKEN, CredentialKind.FEED)
                        .flatMap(kind -> credentials.heldBy(actor, kind).stream())
                        .toList(),
                input);
    }

    @DeleteMapping("/me/credentials/{id}")
    @ApiRoute(group = Group.OWN_ACCOUNT, summary = "api.route.revoke")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void revoke(Actor actor, @PathVariable UUID id) {
        credentials.revoke(actor, id);
    }

    @PostMapping("/me/tokens")
    @ApiRoute(group = Group.OWN_ACCOUNT, summary = "api.route.token")
    @ResponseStatus(HttpStatus.CREATED)
    @SkipIdempotency
    Credentials.Issued issueToken(Actor actor, Input<NewToken> input) {
        return credentials.issueToken(actor, input);
    }

    @PostMapping("/me/calendar")
    @ApiRoute(group = Group.OWN_ACCOUNT, summary = "api.route.calendar")
    @ResponseStatus(HttpStatus.CREATED)
    @SkipIdempotency
    Map<String, String> issueFeed(Actor actor) {
        return Map.of("link", feed.newAddress(actor));
    }

    @GetMapping("/accounts")
    @ApiRoute(group = Group.MANAGERS, summary = "api.route.accounts")
    Listing<AccountView> accounts(Actor actor, Input<Paging> input) {
        return Listing.page(members.managedBy(actor), input);
    }

    @PostMapping("/accounts")
    @ApiRoute(group = Group.MANAGERS, summary = "api.route.invite")
    @ResponseStatus(HttpStatus.CREATED)
    Invitations.Invitation invite(Actor actor, Input<NewInvitation> input) {
        return invitations.invite(actor, input);
    }

    @PatchMapping("/accounts/{id}")
    @ApiRoute(group = Group.MANAGERS, summary = "api.route.role")
    AccountView changeRole(Actor actor, @PathVariable UUID id, Input<RoleChoice> input) {
        return members.changeRole(actor, id, input);
    }

    @PostMapping("/accounts/{id}/deactivation")
    @ApiRoute(group = Group.MANAGERS, summary = "api.route.deactivate")
    AccountView deactivate(Actor actor, @PathVariable UUID id) {
        return members.deactivate(actor, id);
    }

    @PostMapping("/accounts/{id}/erasure")
    @ApiRoute(group = Group.MANAGERS, summary = "api.route.erase-account")
    AccountView erase(Actor actor, @PathVariable UUID id) {
        return members.erase(actor, id);
    }
}

package org.envalira.api;

import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.account.factor.Factors;
import org.envalira.account.factor.OneTimeCodes;
import org.envalira.account.member.OrganisationLog;
import org.envalira.account.member.Profiles;
import org.envalira.account.provider.Providers;
import org.envalira.account.request.NewApp;
import org.envalira.account.request.NewProvider;
import org.envalira.account.request.PasswordChange;
import org.envalira.directory.Actor;
import org.envalira.directory.Policies;
import org.envalira.http.Access;
import org.envalira.http.ApiRoute;
import org.envalira.http.ApiRoute.Group;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.http.security.SignInCookie;
import org.envalira.input.Download;
import org.envalira.input.Input;
import org.envalira.input.Listing;
import org.envalira.input.Paging;
import org.envalira.report.ListExports;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Access(Access.Kind.OWN)
@RequestMapping("/api/v1")
@RequiredArgsConstructor
class SecurityApi {

    private final Factors factors;
    private final OneTimeCodes codes;
    private final Profiles profiles;
    private final Policies policies;
    private final Providers providers;
    private final OrganisationLog log;
    private final ListExports exports;

    @PostMapping("/me/password")
    @ApiRoute(group = Group.OWN_ACCOUNT, summary = "api.route.password")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @SkipIdempotency
    void changePassword(Actor actor, Input<PasswordChange> input) {
        profiles.changePassword(actor, input, SignInCookie.device());
    }

    @GetMapping("/me/factors")
    @ApiRoute(group = Group.OWN_ACCOUNT, summary = "api.route.factors")
    Listing<Factors.FactorView> factors(Actor actor) {
        return Listing.whole(factors.of(actor));
    }

    @PostMapping("/me/factors")
    @ApiRoute(group = Group.OWN_ACCOUNT, summary = "api.route.add-factor")
    @ResponseStatus(HttpStatus.CREATED)
    @SkipIdempotency
    Listing<String> addApp(Actor actor, Input<NewApp> input) {
        return Listing.whole(codes.add(actor, input, SignInCookie.device()).recoveryCodes());
    }

    @DeleteMapping("/me/factors/{id}")
    @ApiRoute(group = Group.OWN_ACCOUNT, summary = "api.route.remove-factor")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void removeFactor(Actor actor, @PathVariable UUID id) {
        factors.remove(actor, id);
    }

    @PostMapping("/me/recovery-codes")
    @ApiRoute(group = Group.OWN_ACCOUNT, summary = "api.route.recovery-codes")
    @ResponseStatus(HttpStatus.CREATED)
    @SkipIdempotency
    Listing<String> newRecoveryCodes(Actor actor) {
        return Listing.whole(factors.newRecoveryCodes(actor));
    }

    @GetMapping("/policy")
    @ApiRoute(group = Group.MANAGERS, summary = "api.route.policy")
    Policies.Policy policy(Actor actor) {
        return policies.of(actor);
    }

    @PatchMapping("/policy")
    @ApiRoute(group = Group.MANAGERS, summary = "api.route.change-policy")
    Policies.Policy changePolicy(Actor actor, Input<Policies.Policy> input) {
        return policies.change(actor, input);
    }

    @GetMapping("/provider")
    @ApiRoute(group = Group.MANAGERS, summary = "api.route.provider")
    Providers.Provider provider(Actor actor) {
        return providers.of(actor);
    }

    @PutMapping("/provider")
    @ApiRoute(group = Group.MANAGERS, summary = "api.route.set-provider")
    Providers.Provider setProvider(Actor actor, Input<NewProvider> input) {
        return providers.set(actor, input);
    }

    @DeleteMapping("/provider")
    @ApiRoute(group = Group.MANAGERS, summary = "api.route.remove-provider")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void removeProvider(Actor actor) {
        providers.remove(actor);
    }

    @GetMapping("/log")
    @ApiRoute(group = Group.MANAGERS, summary = "api.route.log")
    Listing<OrganisationLog.LogLine> log(Actor actor, Input<Paging> input) {
        return log.counted(actor, input.valid());
    }

    @GetMapping("/log.{type:csv|xlsx}")
    @ApiRoute(group = Group.MANAGERS, summary = "api.route.export-log")
    Download exportLog(Actor actor, @PathVariable String type) {
        return exports.log(actor, type);
    }
}

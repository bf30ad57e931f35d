package org.envalira.api;

import java.util.List;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Checklist;
import org.envalira.account.MailAdministration;
import org.envalira.account.PublicStatements;
import org.envalira.account.member.Invitations;
import org.envalira.account.request.EmailRequest;
import org.envalira.account.request.NewMember;
import org.envalira.directory.Actor;
import org.envalira.directory.NewOperator;
import org.envalira.directory.Organisation;
import org.envalira.directory.OrganisationAdministration;
import org.envalira.directory.OrganisationCode;
import org.envalira.directory.OrganisationDetails;
import org.envalira.directory.OrganisationKind;
import org.envalira.directory.Organisations;
import org.envalira.http.Access;
import org.envalira.http.ApiRoute;
import org.envalira.http.ApiRoute.Group;
import org.envalira.input.Input;
import org.envalira.input.Listing;
import org.envalira.input.Paging;
import org.envalira.input.Refusal;
import org.envalira.language.Coded;
import org.envalira.mail.Outbox;
import org.springframework.http.HttpStatus;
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
class AdministrationApi {
    /** An organisation in full; elsewhere it is its code. */
    record OrganisationJson(
            String code, String shortName, String name, OrganisationKind kind, String country, List<String> networks) {
        static OrganisationJson of(Organisation organisation) {
            return new OrganisationJson(
                    organisation.code(),
                    organisation.toString(),
                    organisation.name(),
                    organisation.kind(),
                    organisation.country(),
                    organisation.networks());
        }
    }

    private final Organisations organisations;
    private final OrganisationAdministration administration;
    private final Invitations invitations;
    private final MailAdministration mail;
    private final Checklist checklist;
    private final PublicStatements statements;

    @GetMapping("/organisations")
    @ApiRoute(group = Group.SYSTEM, summary = "api.route.organisations")
    Listing<OrganisationJson> list(Actor actor, Input<Paging> input) {
        return Listing.page(organisations.knownTo(actor.member()), input).map(OrganisationJson::of);
    }

    @PostMapping("/organisations")
    @ApiRoute(group = Group.SYSTEM, summary = "api.route.add-operator")
    @ResponseStatus(HttpStatus.CREATED)
    OrganisationJson add(Actor actor, Input<NewOperator> input) {
        return OrganisationJson.of(administration.addOperator(actor, input));
    }

    @PatchMapping("/organisations/{code}")
    @ApiRoute(group = Group.SYSTEM, summary = "api.route.correct-organisation")
    OrganisationJson correct(Actor actor, @PathVariable OrganisationCode code, Input<OrganisationDetails> input) {
        return OrganisationJson.of(administration.correct(actor, code, input));
    }

    @PostMapping("/organisations/{code}/first-manager")
    @ApiRoute(group = Group.SYSTEM, summary = "api.route.first-manager")
    @ResponseStatus(HttpStatus.CREATED)
    Invitations.Invitation inviteFirstManager(
            Actor actor, @PathVariable OrganisationCode code, Input<NewMember> input) {
        return invitations.inviteFirstManager(actor, code, input);
    }

    @GetMapping("/installation")
    @ApiRoute(group = Group.SYSTEM, summary = "api.route.installation")
    Checklist.InstallationStatus installation(Actor actor) {
        return checklist.status(actor);
    }

    @PostMapping("/installation/key-file-copied")
    @ApiRoute(group = Group.SYSTEM, summary = "api.route.key-file-copied")
    Checklist.InstallationStatus confirmKeyFileCopied(Actor actor) {
        checklist.confirmKeyFileCopied(actor);
        return checklist.status(actor);
    }

    @PostMapping("/installation/retry")
    @ApiRoute(group = Group.SYSTEM, summary = "api.route.retry-jobs")
    Checklist.InstallationStatus tryAgain(Actor actor) {
        checklist.tryAgain(actor);
        return checklist.status(actor);
    }

    @GetMapping("/installation/statements")
    @ApiRoute(group = Group.SYSTEM, summary = "api.route.statements")
    Listing<PublicStatements.Published> statements() {
        return Listing.whole(statements.all());
    }

    @PostMapping("/installation/statements/{name:accessibility|privacy|legal}")
    @ApiRoute(group = Group.SYSTEM, summary = "api.route.publish-statement")
    PublicStatements.Published publish(Actor actor, @PathVariable String name, Input<PublicStatements.Wording> input) {
        return statements.publish(
                actor, Coded.find(PublicStatements.Statement.class, name).orElseThrow(Refusal::missing), input);
    }

    @GetMapping("/mail")
    @ApiRoute(group = Group.SYSTEM, summary = "api.route.mail")
    Outbox.MailStatus mail(Actor actor) {
        return mail.status(actor);
    }

    @PostMapping("/mail/test")
    @ApiRoute(group = Group.SYSTEM, summary = "api.route.test-mail")
    Outbox.MailStatus sendTest(Actor actor, Input<EmailRequest> input) {
        mail.sendTest(actor, input);
        return mail.status(actor);
    }

    @PostMapping("/mail/release")
    @ApiRoute(group = Group.SYSTEM, summary = "api.route.release-mail")
    Outbox.MailStatus release(Actor actor) {
        mail.release(actor);
        return mail.status(actor);
    }
}

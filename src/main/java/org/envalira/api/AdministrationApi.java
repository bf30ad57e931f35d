package org.envalira.api;

import java.util.List;
import lombok.RequiredArgsConstructor;
import org.envalira.account.MailAdministration;
import org.envalira.account.member.Invitations;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.OrganisationAdministration;
import org.envalira.directory.OrganisationKind;
import org.envalira.directory.Organisations;
import org.envalira.input.Form;
import org.envalira.input.Listing;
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

    @GetMapping("/organisations")
    Listing<OrganisationJson> list(Form query) {
        return Listing.page(organisations.all(), query).map(OrganisationJson::of);
    }

    @PostMapping("/organisations")
    @ResponseStatus(HttpStatus.CREATED)
    OrganisationJson add(Actor actor, Form form) {
        return OrganisationJson.of(administration.addOperator(actor, form));
    }

    @PatchMapping("/organisations/{code}")
    OrganisationJson correct(Actor actor, @PathVariable String code, Form form) {
        return OrganisationJson.of(administration.correct(actor, code, form));
    }

    @PostMapping("/organisations/{code}/first-manager")
    @ResponseStatus(HttpStatus.CREATED)
    Invitations.Invitation inviteFirstManager(Actor actor, @PathVariable String code, Form form) {
        return invitations.inviteFirstManager(actor, code, form);
    }

    @GetMapping("/mail")
    Outbox.MailStatus mail(Actor actor) {
        return mail.status(actor);
    }

    @PostMapping("/mail/test")
    Outbox.MailStatus sendTest(Actor actor, Form form) {
        mail.sendTest(actor, form);
        return mail.status(actor);
    }

    @PostMapping("/mail/release")
    Outbox.MailStatus release(Actor actor) {
        mail.release(actor);
        return mail.status(actor);
    }
}

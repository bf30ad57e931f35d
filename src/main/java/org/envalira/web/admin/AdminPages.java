package org.envalira.web.admin;

import org.envalira.account.Correspondence;
import org.envalira.account.MailRoom;
import org.envalira.account.member.Invitations;
import org.envalira.account.member.Members;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.directory.Registry;
import org.envalira.http.Done;
import org.envalira.input.Form;
import org.envalira.input.Refusal;
import org.envalira.vault.store.Installation;
import org.envalira.vault.upkeep.NightlyBackup;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
@RequestMapping("/admin")
class AdminPages {
    /** An organisation, and how far it is from running itself. */
    public record Standing(
            Organisation organisation,
            boolean joined,
            @Nullable String invited,
            boolean invitable) {}

    private final Organisations organisations;
    private final Registry registry;
    private final Members members;
    private final Invitations invitations;
    private final MailRoom mail;
    private final NightlyBackup backup;
    private final Installation installation;
    private final Correspondence correspondence;

    AdminPages(
            Organisations organisations,
            Registry registry,
            Members members,
            Invitations invitations,
            MailRoom mail,
            NightlyBackup backup,
            Installation installation,
            Correspondence correspondence) {
        this.organisations = organisations;
        this.registry = registry;
        this.members = members;
        this.invitations = invitations;
        this.mail = mail;
        this.backup = backup;
        this.installation = installation;
        this.correspondence = correspondence;
    }

    @GetMapping
    String overview(Actor actor, Model model) {
        model.addAttribute("mail", mail.status(actor))
                .addAttribute("backupOn", backup.isOn())
                .addAttribute("lastBackup", installation.lastBackup().orElse(null))
                .addAttribute(
                        "standings",
                        organisations.all().stream()
                                .map(organisation -> standing(actor, organisation))
                                .toList());
        return "admin/overview";
    }

    private Standing standing(Actor actor, Organisation organisation) {
        return new Standing(
                organisation,
                correspondence.hasJoined(organisation.code()),
                members.firstInvited(actor, organisation.code()).orElse(null),
                organisation.isAdministration()
                        || correspondence.hasJoined(organisations
                                .administrationOf(organisation.country())
                                .code()));
    }

    @GetMapping("/organisations/new")
    String newOperator(Actor actor) {
        actor.requireSystem();
        return "admin/organisation";
    }

    @PostMapping("/organisations/new")
    Done addOperator(Actor actor, Form form) {
        return Done.at("/admin", "organisation.saved", registry.addOperator(actor, form));
    }

    @GetMapping("/organisations/{code}")
    String organisation(Actor actor, @PathVariable String code, Form form, Model model) {
        Standing standing = standing(actor, organisations.find(code).orElseThrow(Refusal::missing));
        form.defaults(standing.organisation().asForm());
        model.addAttribute("standing", standing);
        return "admin/organisation";
    }

    @PostMapping("/organisations/{code}")
    Done correct(Actor actor, @PathVariable String code, Form form) {
        return Done.at("/admin", "organisation.saved", registry.correct(actor, code, form));
    }

    @GetMapping("/organisations/{code}/first-manager")
    String firstManager(Actor actor, @PathVariable String code, Model model) {
        model.addAttribute("standing", standing(actor, organisations.find(code).orElseThrow(Refusal::missing)));
        return "admin/first-manager";
    }

    @PostMapping("/organisations/{code}/first-manager")
    Done inviteFirstManager(Actor actor, @PathVariable String code, Form form) {
        Invitations.Invitation invitation = invitations.inviteFirstManager(actor, code, form);
        return new Done("/admin", invitation.outcome(), invitation.link());
    }

    @GetMapping("/mail")
    String mail(Actor actor, Model model) {
        model.addAttribute("mail", mail.status(actor));
        return "admin/mail";
    }

    @PostMapping(path = "/mail", params = "do=release")
    Done release(Actor actor) {
        mail.release(actor);
        return Done.at("/admin/mail", "mail.released");
    }

    @PostMapping("/mail")
    Done sendTest(Actor actor, Form form) {
        mail.sendTest(actor, form);
        return Done.at("/admin/mail", "mail.test-queued");
    }
}

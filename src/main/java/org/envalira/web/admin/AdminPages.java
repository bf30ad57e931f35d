package org.envalira.web.admin;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Checklist;
import org.envalira.account.MailAdministration;
import org.envalira.account.Presences;
import org.envalira.account.PublicStatements;
import org.envalira.account.member.Invitations;
import org.envalira.account.member.Members;
import org.envalira.account.request.EmailRequest;
import org.envalira.account.request.NewMember;
import org.envalira.directory.Actor;
import org.envalira.directory.NewOperator;
import org.envalira.directory.Organisation;
import org.envalira.directory.OrganisationAdministration;
import org.envalira.directory.OrganisationCode;
import org.envalira.directory.OrganisationDetails;
import org.envalira.directory.Organisations;
import org.envalira.http.Access;
import org.envalira.http.Redirect;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.RequestRecords;
import org.envalira.language.Language;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
@Access(Access.Kind.OWN)
@RequestMapping("/admin")
@RequiredArgsConstructor
class AdminPages {
    /** An organisation, and how far it is from running itself. */
    public record Onboarding(
            Organisation organisation,
            boolean joined,
            @Nullable String invited,
            boolean invitable) {}

    private final Presences presences;
    private final Organisations organisations;
    private final OrganisationAdministration administration;
    private final Members members;
    private final Invitations invitations;
    private final MailAdministration mail;
    private final Checklist checklist;
    private final PublicStatements statements;

    @GetMapping
    String overview(Actor actor, Model model) {
        List<Onboarding> standings = organisations.all().stream()
                .map(organisation -> standing(actor, organisation))
                .toList();
        model.addAttribute("mail", mail.status(actor))
                .addAttribute("status", checklist.status(actor))
                .addAttribute(
                        "statements",
                        Arrays.stream(PublicStatements.Statement.values())
                                .collect(Collectors.toMap(
                                        each -> each,
                                        each -> statements
                                                .shown(each, Language.EN)
                                                .isPresent(),
                                        Boolean::logicalOr,
                                        TreeMap::new)))
                .addAttribute("standings", standings)
                .addAttribute("begun", standings.stream().anyMatch(Onboarding::joined))
                .addAttribute("allJoined", standings.stream().allMatch(Onboarding::joined));
        return "admin/overview";
    }

    @PostMapping(params = "do=key-copied")
    Redirect confirmKeyFileCopied(Actor actor) {
        checklist.confirmKeyFileCopied(actor);
        return Redirect.at("/admin");
    }

    @PostMapping(params = "do=again")
    Redirect tryAgain(Actor actor) {
        checklist.tryAgain(actor);
        return Redirect.at("/admin", "checklist.trying-again");
    }

    private Onboarding standing(Actor actor, Organisation organisation) {
        return new Onboarding(
                organisation,
                presences.of(organisation.code()).here(),
                members.firstInvited(actor, organisation.code()).orElse(null),
                organisation.isAdministration()
                        || presences
                                .of(organisations
                                        .administrationOf(organisation.country())
                                        .code())
                                .here());
    }

    @GetMapping("/organisations/new")
    String newOperator(Actor actor) {
        actor.requireSystem();
        return "admin/organisation";
    }

    @PostMapping("/organisations/new")
    Redirect addOperator(Actor actor, Input<NewOperator> input) {
        return Redirect.at("/admin", "organisation.saved", administration.addOperator(actor, input));
    }

    @GetMapping("/organisations/{code}")
    String organisation(Actor actor, @PathVariable OrganisationCode code, Form form, Model model) {
        Onboarding standing = standing(actor, organisations.existing(code));
        form.defaults(RequestRecords.asForm(standing.organisation().details()));
        model.addAttribute("standing", standing);
        return "admin/organisation";
    }

    @PostMapping("/organisations/{code}")
    Redirect correct(Actor actor, @PathVariable OrganisationCode code, Input<OrganisationDetails> input) {
        return Redirect.at("/admin", "organisation.saved", administration.correct(actor, code, input));
    }

    @GetMapping("/organisations/{code}/first-manager")
    String firstManager(Actor actor, @PathVariable OrganisationCode code, Model model) {
        model.addAttribute("standing", standing(actor, organisations.existing(code)));
        return "admin/first-manager";
    }

    @PostMapping("/organisations/{code}/first-manager")
    Redirect inviteFirstManager(Actor actor, @PathVariable OrganisationCode code, Input<NewMember> input) {
        Invitations.Invitation invitation = invitations.inviteFirstManager(actor, code, input);
        return new Redirect("/admin", invitation.outcome(), invitation.link());
    }

    @GetMapping("/mail")
    String mail(Actor actor, Model model) {
        model.addAttribute("mail", mail.status(actor));
        return "admin/mail";
    }

    @PostMapping(path = "/mail", params = "do=release")
    Redirect release(Actor actor) {
        mail.release(actor);
        return Redirect.at("/admin/mail", "mail.released");
    }

    @PostMapping("/mail")
    Redirect sendTest(Actor actor, Input<EmailRequest> input) {
        mail.sendTest(actor, input);
        return Redirect.at("/admin/mail", "mail.test-queued");
    }
}

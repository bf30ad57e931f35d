package org.envalira.web.account;

import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.account.AccountView;
import org.envalira.account.member.Invitations;
import org.envalira.account.member.Members;
import org.envalira.account.request.NewInvitation;
import org.envalira.account.request.NewMember;
import org.envalira.account.request.RoleChoice;
import org.envalira.directory.Actor;
import org.envalira.directory.Role;
import org.envalira.http.Access;
import org.envalira.http.Redirect;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.web.Confirmation;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
@Access(Access.Kind.OWN)
@RequestMapping("/members")
@RequiredArgsConstructor
class MemberPages {
    private final Members members;
    private final Invitations invitations;

    @GetMapping
    String list(Actor actor, Form form, Model model) {
        form.defaults(new Form().with("role", Role.HANDLER));
        model.addAttribute("members", members.managedBy(actor)).addAttribute("roles", Role.OF_ORGANISATIONS);
        return "account/members";
    }

    @PostMapping
    Redirect invite(Actor actor, Input<NewInvitation> input) {
        Invitations.Invitation invitation = invitations.invite(actor, input);
        return new Redirect("/members", invitation.outcome(), invitation.link());
    }

    @GetMapping("/{id}")
    String member(Actor actor, @PathVariable UUID id, Form form, Model model) {
        AccountView member = managed(actor, id);
        form.defaults(new Form().with("role", member.role()));
        model.addAttribute("member", member).addAttribute("roles", Role.OF_ORGANISATIONS);
        return "account/member";
    }

    @PostMapping(path = "/{id}", params = "do=role")
    Redirect changeRole(Actor actor, @PathVariable UUID id, Input<RoleChoice> input) {
        AccountView member = members.changeRole(actor, id, input);
        return Redirect.at(member.id().equals(actor.account()) ? "/" : "/members", "account.saved");
    }

    @PostMapping(path = "/{id}", params = "do=invite")
    Redirect inviteAgain(Actor actor, @PathVariable UUID id) {
        AccountView member = managed(actor, id);
        return invite(
                actor,
                Input.of(new NewInvitation(
                        new NewMember(member.name(), member.email(), member.language()),
                        new RoleChoice(member.role()))));
    }

    @PostMapping(path = "/{id}", params = "do=deactivate")
    Object deactivate(Actor actor, @PathVariable UUID id, Form form) {
        return Confirmation.of("deactivation", managed(actor, id).name())
                .before(
                        form,
                        () -> Redirect.at(
                                "/members",
                                "deactivation.done",
                                members.deactivate(actor, id).name()));
    }

    @PostMapping(path = "/{id}", params = "do=erase")
    Object erase(Actor actor, @PathVariable UUID id, Form form) {
        return Confirmation.of("erasing", managed(actor, id).name()).before(form, () -> {
            members.erase(actor, id);
            return Redirect.at("/members", "erasing.done");
        });
    }

    private AccountView managed(Actor actor, UUID id) {
        return members.managedBy(actor).stream()
                .filter(member -> member.id().equals(id))
                .findFirst()
                .orElseThrow(Refusal::missing);
    }
}

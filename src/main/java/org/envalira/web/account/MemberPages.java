package org.envalira.web.account;

import lombok.RequiredArgsConstructor;
import org.envalira.account.AccountView;
import org.envalira.account.member.Invitations;
import org.envalira.account.member.Members;
import org.envalira.directory.Actor;
import org.envalira.directory.Role;
import org.envalira.http.Redirect;
import org.envalira.input.Form;
import org.envalira.input.Refusal;
import org.envalira.web.Confirmation;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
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
    Redirect invite(Actor actor, Form form) {
        Invitations.Invitation invitation = invitations.invite(actor, form);
        return new Redirect("/members", invitation.outcome(), invitation.link());
    }

    @GetMapping("/{id}")
    String member(Actor actor, @PathVariable String id, Form form, Model model) {
        AccountView member = managed(actor, id);
        form.defaults(new Form().with("role", member.role()));
        model.addAttribute("member", member).addAttribute("roles", Role.OF_ORGANISATIONS);
        return "account/member";
    }

    @PostMapping(path = "/{id}", params = "do=role")
    Redirect changeRole(Actor actor, @PathVariable String id, Form form) {
        AccountView member = members.changeRole(actor, id, form);
        return Redirect.at(member.id().equals(actor.account()) ? "/" : "/members", "account.saved");
    }

    @PostMapping(path = "/{id}", params = "do=invite")
    Redirect inviteAgain(Actor actor, @PathVariable String id) {
        AccountView member = managed(actor, id);
        return invite(
                actor,
                new Form()
                        .with("name", member.name())
                        .with("email", member.email())
                        .with("role", member.role())
                        .with("language", member.language()));
    }

    @PostMapping(path = "/{id}", params = "do=deactivate")
    Object deactivate(Actor actor, @PathVariable String id, Form form) {
        return Confirmation.of("deactivation", managed(actor, id).name())
                .before(
                        form,
                        () -> Redirect.at(
                                "/members",
                                "deactivation.done",
                                members.deactivate(actor, id).name()));
    }

    @PostMapping(path = "/{id}", params = "do=erase")
    Object erase(Actor actor, @PathVariable String id, Form form) {
        return Confirmation.of("erasing", managed(actor, id).name()).before(form, () -> {
            members.erase(actor, id);
            return Redirect.at("/members", "erasing.done");
        });
    }

    private AccountView managed(Actor actor, String id) {
        return members.managedBy(actor).stream()
                .filter(member -> member.id().toString().equals(id))
                .findFirst()
                .orElseThrow(Refusal::missing);
    }
}

package org.envalira.web.complaint;

import lombok.RequiredArgsConstructor;
import org.envalira.complaint.retention.ErasureList;
import org.envalira.complaint.retention.Holds;
import org.envalira.directory.Actor;
import org.envalira.http.Access;
import org.envalira.http.Redirect;
import org.envalira.input.Input;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
@Access(Access.Kind.OWN)
@RequestMapping("/erasures")
@RequiredArgsConstructor
class ErasuresPage {
    private final ErasureList erasures;
    private final Holds holds;

    @GetMapping
    String list(Actor actor, Model model) {
        model.addAttribute("announced", erasures.of(actor)).addAttribute("holds", holds.all(actor));
        return "complaint/erasures";
    }

    @PostMapping
    Redirect approve(Actor actor, Input<ErasureList.Approval> input) {
        erasures.approve(actor, input);
        return Redirect.at("/erasures", "erasures.approved");
    }
}

package org.envalira.web.complaint;

import java.util.List;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Colleagues;
import org.envalira.account.member.Members;
import org.envalira.complaint.Queue;
import org.envalira.complaint.queue.NewFilter;
import org.envalira.complaint.queue.QueueFilters;
import org.envalira.complaint.queue.QueuePageRequest;
import org.envalira.complaint.queue.SavedFilters;
import org.envalira.complaint.step.State;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisations;
import org.envalira.directory.contact.Contacts;
import org.envalira.http.Access;
import org.envalira.http.Redirect;
import org.envalira.input.Download;
import org.envalira.input.Ids;
import org.envalira.input.Input;
import org.envalira.language.Words;
import org.envalira.report.ListExports;
import org.envalira.web.Choice;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
@Access(Access.Kind.CASEWORK)
@RequiredArgsConstructor
class QueuePage {
    private final Queue queue;
    private final Members members;
    private final Contacts contacts;
    private final Organisations organisations;
    private final ListExports exports;
    private final SavedFilters saved;
    private final Guidance guide;
    private final Words words;

    @GetMapping("/")
    String queue(Actor actor, Input<QueuePageRequest> input, Model model) {
        if (actor.isSystem()) {
            return "redirect:/admin";
        }
        Colleagues colleagues = members.colleaguesOf(actor);
        Queue.Tabs tabs = queue.tabs(actor, input);
        model.addAttribute("tabs", tabs)
                .addAttribute(
                        "lines",
                        tabs.complaints()
                                .map(complaint -> QueueLine.of(
                                        complaint,
                                        tabs.snippets().get(complaint.reference()),
                                        colleagues,
                                        guide,
                                        words))
                                .items())
                .addAttribute("colleagues", colleagues)
                .addAttribute("saved", saved.of(actor))
                .addAttribute("assignees", Choice.ofHandlers(colleagues))
                .addAttribute(
                        "operators",
                        organisations.knownTo(actor.member()).stream()
                                .filter(other -> !other.isAdministration() && !other.competesWith(actor.organisation()))
                                .toList())
                .addAttribute("states", List.of(State.values()))
                .addAttribute("emptyLevels", actor.isManager() ? contacts.emptyLevels(actor) : List.of());
        return "complaint/queue";
    }

    @PostMapping("/")
    Redirect saveFilter(Actor actor, Input<NewFilter> input) {
        return Redirect.at("/?" + saved.save(actor, input).query(), "filter.done");
    }

    @PostMapping(path = "/", params = "forget")
    Redirect forgetFilter(Actor actor, @RequestParam(defaultValue = "") String forget) {
        saved.remove(actor, Ids.of(forget));
        return Redirect.at("/");
    }

    @GetMapping("/complaints.{type:csv|xlsx}")
    Download export(Actor actor, Input<QueueFilters> input, @PathVariable String type) {
        return exports.complaints(actor, input, type);
    }
}

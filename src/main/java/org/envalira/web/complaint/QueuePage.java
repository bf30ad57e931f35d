package org.envalira.web.complaint;

import java.util.List;
import org.envalira.account.Colleagues;
import org.envalira.account.Members;
import org.envalira.complaint.Queue;
import org.envalira.complaint.step.State;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisations;
import org.envalira.directory.contact.Contacts;
import org.envalira.input.Download;
import org.envalira.input.Form;
import org.envalira.report.ListExports;
import org.envalira.web.Choice;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
class QueuePage {
    private final Queue queue;
    private final Members members;
    private final Contacts contacts;
    private final Organisations organisations;
    private final ListExports exports;

    QueuePage(Queue queue, Members members, Contacts contacts, Organisations organisations, ListExports exports) {
        this.queue = queue;
        this.members = members;
        this.contacts = contacts;
        this.organisations = organisations;
        this.exports = exports;
    }

    @GetMapping("/")
    String queue(Actor actor, Form filters, Model model) {
        if (actor.isSystem()) {
            return "redirect:/admin";
        }
        Colleagues colleagues = members.colleaguesOf(actor);
        model.addAttribute("tabs", queue.tabs(actor, filters))
                .addAttribute("colleagues", colleagues)
                .addAttribute(
                        "assignees",
                        colleagues.handlers().stream()
                                .map(handler -> new Choice(handler.id().toString(), handler.name()))
                                .toList())
                .addAttribute(
                        "operators",
                        organisations.all().stream()
                                .filter(other -> !other.isAdministration() && !other.competesWith(actor.organisation()))
                                .toList())
                .addAttribute("states", List.of(State.values()))
                .addAttribute("emptyLevels", actor.isManager() ? contacts.emptyLevels(actor) : List.of());
        return "complaint/queue";
    }

    @GetMapping("/complaints.csv")
    Download export(Actor actor, Form filters) {
        return exports.complaints(actor, filters);
    }
}

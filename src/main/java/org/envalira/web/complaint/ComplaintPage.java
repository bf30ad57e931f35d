package org.envalira.web.complaint;

import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Colleagues;
import org.envalira.account.Inbox;
import org.envalira.account.KeptContacts;
import org.envalira.complaint.Casework;
import org.envalira.complaint.EntryQueries;
import org.envalira.complaint.EntrySharing;
import org.envalira.complaint.LetterDates;
import org.envalira.complaint.NewEntries;
import org.envalira.complaint.request.Amendment;
import org.envalira.complaint.request.Assignment;
import org.envalira.complaint.request.EscalationPlan;
import org.envalira.complaint.request.OwnReference;
import org.envalira.complaint.retention.Holds;
import org.envalira.complaint.retention.Retention;
import org.envalira.complaint.step.Side;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.Reference;
import org.envalira.complaint.view.Summary;
import org.envalira.complaint.view.Timeline;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.contact.ContactView;
import org.envalira.escalation.Escalations;
import org.envalira.http.Access;
import org.envalira.http.FormStamp;
import org.envalira.http.Redirect;
import org.envalira.http.form.KeepsDraft;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Paging;
import org.envalira.input.Refusal;
import org.envalira.input.RequestRecords;
import org.envalira.sitecheck.FollowedCells;
import org.envalira.web.Choice;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
@Access(Access.Kind.CASEWORK)
@RequestMapping("/complaints/{reference}")
@RequiredArgsConstructor
class ComplaintPage {
    private static final int ITEMS_ON_A_PAGE = 40;

    private final Casework casework;
    private final Inbox inbox;
    private final Holds holds;
    private final FollowedCells cells;
    private final EntrySharing sharing;
    private final EntryQueries entryQueries;
    private final Escalations escalations;
    private final KeptContacts contacts;

    private final Clock clock;
    private final Retention retention;
    private final LetterDates letterDates;
    private final StrandedDrafts stranded;

    @GetMapping
    @KeepsDraft("/notes")
    String complaint(Actor actor, @PathVariable Reference reference, Form form, Model model) {
        EntryQueries.Whole whole = entryQueries.whole(actor, reference);
        ComplaintView view = whole.complaint();
        Summary complaint = view.summary();
        List<EntryView> entries = whole.entries();
        Colleagues colleagues = whole.colleagues();
        NewEntries.Audience audience = NewEntries.Audience.of(actor, complaint);
        form.defaults(new Form()
                .with("assignee", complaint.assignee())
                .with("ourReference", complaint.agenda().ourReference())
                .with(
                        "readers",
                        audience.usual().stream().map(Organisation::code).toList()));
        inbox.markRead(actor, complaint.reference());
        model.addAttribute("view", view)
                .addAttribute("c", complaint)
                .addAttribute("chain", ChainLink.of(complaint))
                .addAttribute(
                        "timeline",
                        Timeline.of(
                                view.history(),
                                entries,
                                clock.getZone(),
                                Paging.from(form.defaults(new Form().with("size", ITEMS_ON_A_PAGE)))))
                .addAttribute("prompts", Prompt.all(complaint, entries))
                .addAttribute("audience", audience)
                .addAttribute("cells", cells.of(actor, view, entries))
                .addAttribute("toPass", sharing.toPass(actor, complaint))
                .addAttribute("entryById", entries.stream().collect(Collectors.toMap(EntryView::id, entry -> entry)))
                .addAttribute(
                        "asked",
                        entries.stream()
                                .filter(entry -> !entry.options().asked().isEmpty())
                                .toList())
                .addAttribute("held", holds.isHeld(actor, complaint))
                .addAttribute("entries", entries)
                .addAttribute("stranded", stranded.of(actor, whole))
                .addAttribute("letters", letterDates.of(actor, view).orElse(null))
                .addAttribute("erasures", retention.of(complaint))
                .addAttribute("climb", escalations.of(actor, complaint))
                .addAttribute("toCall", toCall(actor, complaint))
                .addAttribute("assigneeName", colleagues.nameOf(complaint.assignee()))
                .addAttribute("assignees", Choice.ofHandlers(colleagues));
        return "complaint/complaint";
    }

    /** Of the next party towards whoever is awaited, the highest contact that the complaint's level reaches. */
    private @Nullable ContactView toCall(Actor actor, Summary complaint) {
        Side awaited = complaint.turn().waitingOn().stream()
                .map(complaint::sideOf)
                .findFirst()
                .orElse(Side.NAMED);
        int level = Math.max(1, complaint.timing().escalationLevel());
        return contacts.visibleTo(actor).stream()
                .filter(contact -> complaint.parties().contains(contact.organisation())
                        && complaint.sideOf(contact.organisation()).isNextTo(complaint.side()))
                .min(Comparator.comparing((ContactView contact) -> Math.abs(
                                complaint.sideOf(contact.organisation()).linksTo(awaited)))
                        .thenComparing(contact -> !complaint.turn().waitingOn().contains(contact.organisation()))
                        .thenComparing(contact -> contact.level() > level ? contact.level() : -contact.level()))
                .orElse(null);
    }

    @PostMapping(params = "do=consent")
    Redirect consentToAll(Actor actor, @PathVariable Reference reference) {
        return done(sharing.consentToAll(actor, reference), "sharing.consented");
    }

    @PostMapping(params = "do=refer")
    Redirect refer(Actor actor, @PathVariable Reference reference, Input<TypedReference> input) {
        return done(
                casework.refer(
                        actor,
                        reference,
                        Input.of(new OwnReference(input.valid().ourReference()))),
                "complaint.referred");
    }

    /** On this page the field "text" is the note's. */
    record TypedReference(@Nullable String ourReference) {}

    @PostMapping
    Redirect assign(Actor actor, @PathVariable Reference reference, Input<Assignment> input) {
        return done(casework.assign(actor, reference, input), "complaint.assigned");
    }

    @PostMapping(params = "do=hold")
    @Access(Access.Kind.OWN)
    Redirect hold(Actor actor, @PathVariable Reference reference) {
        holds.put(actor, reference);
        return Redirect.at("/complaints/" + reference, "hold.put");
    }

    @PostMapping(params = "do=lift")
    @Access(Access.Kind.OWN)
    Redirect lift(Actor actor, @PathVariable Reference reference) {
        holds.lift(actor, reference);
        return Redirect.at("/complaints/" + reference, "hold.lifted");
    }

    @PostMapping(params = "do=carry-on")
    Redirect carryOn(Actor actor, @PathVariable Reference reference, Form form) {
        String page = stranded.carryOn(actor, chosenDraft(actor, reference, form), FormStamp.of(form));
        return Redirect.at(page);
    }

    @PostMapping(params = "do=discard")
    Redirect discard(Actor actor, @PathVariable Reference reference, Form form) {
        stranded.discard(actor, chosenDraft(actor, reference, form), FormStamp.of(form));
        return Redirect.at("/complaints/" + reference, "draft.discarded");
    }

    private StrandedDrafts.Stranded chosenDraft(Actor actor, Reference reference, Form form) {
        return stranded.of(actor, entryQueries.whole(actor, reference)).stream()
                .filter(draft -> draft.page().equals(form.value("writtenOn")))
                .findFirst()
                .orElseThrow(Refusal::missing);
    }

    @GetMapping("/amend")
    String amendForm(Actor actor, @PathVariable Reference reference, Form form, Model model) {
        ComplaintView view = casework.toAmend(actor, reference);
        form.defaults(RequestRecords.asForm(view.summary().subject())
                .with("border", view.summary().border()));
        model.addAttribute("view", view).addAttribute("c", view.summary());
        return "complaint/amend";
    }

    @PostMapping("/amend")
    Redirect amend(Actor actor, @PathVariable Reference reference, Input<Amendment> input) {
        return done(casework.amend(actor, reference, input), "complaint.amended");
    }

    @GetMapping("/plan")
    @KeepsDraft
    String planForm(Actor actor, @PathVariable Reference reference, Model model) {
        model.addAttribute("readers", casework.planReaders(actor, reference))
                .addAttribute("c", casework.view(actor, reference).summary());
        return "complaint/plan";
    }

    @PostMapping("/plan")
    Redirect plan(Actor actor, @PathVariable Reference reference, Input<EscalationPlan> input) {
        return done(casework.acknowledgeEscalation(actor, reference, input), "escalation.acknowledged");
    }

    private static Redirect done(ComplaintView complaint, String key) {
        return Redirect.at("/complaints/" + complaint.reference(), key);
    }
}

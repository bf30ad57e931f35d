package org.envalira.web.entry;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.Casework;
import org.envalira.complaint.EntryQueries;
import org.envalira.complaint.NewEntries;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.Reference;
import org.envalira.complaint.view.Summary;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.http.FormStamp;
import org.envalira.http.Redirect;
import org.envalira.input.Form;
import org.envalira.web.BorderConfirmation;
import org.springframework.stereotype.Component;
import org.springframework.ui.Model;

/** What every form that adds an entry needs: the complaint, and who can be chosen to read it. */
@Component
@RequiredArgsConstructor
public class EntryForms {
    private final NewEntries newEntries;
    private final Casework casework;
    private final BorderConfirmation borderConfirmation;
    private final EntryQueries entryQueries;

    public void prepare(Actor actor, Reference reference, Form form, Model model) {
        newEntries.requireWritable(actor, reference);
        Summary complaint = casework.view(actor, reference).summary();
        NewEntries.Audience audience = NewEntries.Audience.of(actor, complaint);
        Optional<EntryView> old = corrected(actor, reference, form);
        // Whoever was given the old entry is to be given its correction.
        List<Organisation> readers = old.map(EntryView::readers).orElse(audience.usual());
        form.defaults(new Form()
                .with("readers", readers.stream().map(Organisation::code).toList()));
        // A tick that was taken out is not sent, so a form that comes back must not get it again.
        old.filter(entry -> !FormStamp.wasSent(form) && !form.has("text") && !form.has("description"))
                .ifPresent(entry -> form.defaults(new Form()
                        .with("text", entry.text())
                        .with(
                                "consentInAdvance",
                                entry.options().hasConsentInAdvance()
                                        ? Boolean.TRUE
                                        : entry.kind() == EntryKind.SITE_CHECK ? Boolean.FALSE : null)));
        model.addAttribute("corrected", old.orElse(null))
                .addAttribute(
                        "sureReaders",
                        old.map(entry -> newEntries.readersOfAnyCorrection(actor, entry.id()))
                                .orElse(List.of()))
                .addAttribute("audience", audience)
                .addAttribute("c", complaint);
    }

    /** The entry that the form is to correct, if it names one. */
    Optional<EntryView> corrected(Actor actor, Reference reference, Form form) {
        String id = form.value("corrects");
        return id.isEmpty()
                ? Optional.empty()
                : entryQueries.entriesOf(actor, reference).stream()
                        .filter(entry -> entry.id().toString().equals(id)
                                && entry.options().written())
                        .findFirst();
    }

    /** Asks first if a reader is across the border. */
    Object confirmed(Actor actor, Form form, Supplier<Redirect> add) {
        return borderConfirmation.confirmed(actor, form, "readers", add);
    }

    /** Afterwards a site check or stations show their result; any other entry is seen in its complaint. */
    public Object save(Actor actor, Form form, Supplier<EntryView> add) {
        return confirmed(actor, form, () -> {
            EntryView entry = add.get();
            boolean plain = entry.kind() != EntryKind.SITE_CHECK && entry.kind() != EntryKind.STATION;
            return Redirect.at(
                    plain ? "/complaints/" + entry.complaint() : "/entries/" + entry.id(),
                    entry.leftWithEarlier().isEmpty() ? "entry.added" : "entry.added-not-everywhere",
                    entry.readers(),
                    entry.leftWithEarlier());
        });
    }

    /** Evidence that waits for consent loses days, so a page has the question answered. The API takes no answer for no. */
    public static void requireConsentAnswer(Form form) {
        if (form.value("consentInAdvance").isEmpty()) {
            form.fault("consentInAdvance", "sharing.answer-needed");
        }
    }

    public Object saveEvidence(Actor actor, Reference reference, Form form, Supplier<EntryView> add) {
        if (NewEntries.Audience.of(actor, casework.view(actor, reference).summary())
                .canConsentInAdvance()) {
            requireConsentAnswer(form);
        }
        return save(actor, form, add);
    }
}

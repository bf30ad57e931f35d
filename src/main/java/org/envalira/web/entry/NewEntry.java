package org.envalira.web.entry;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.envalira.complaint.Adding;
import org.envalira.complaint.Casework;
import org.envalira.complaint.Reading;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.EntryView;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.http.Done;
import org.envalira.input.Form;
import org.envalira.web.Crossing;
import org.springframework.stereotype.Component;
import org.springframework.ui.Model;

/** What every form that adds an entry needs: the complaint, and who can be chosen to read it. */
@Component
public class NewEntry {
    private final Adding adding;
    private final Casework casework;
    private final Crossing crossing;
    private final Reading reading;

    NewEntry(Adding adding, Casework casework, Crossing crossing, Reading reading) {
        this.reading = reading;
        this.adding = adding;
        this.casework = casework;
        this.crossing = crossing;
    }

    public void prepare(Actor actor, String reference, Form form, Model model) {
        Adding.Audience audience = adding.audience(actor, reference, new Form());
        // Whoever was given the old entry is to be given its correction.
        List<Organisation> readers =
                corrected(actor, reference, form).map(EntryView::readers).orElse(audience.usual());
        form.defaults(new Form()
                .with("readers", readers.stream().map(Organisation::code).toList()));
        model.addAttribute("audience", audience)
                .addAttribute("c", casework.view(actor, reference).summary());
    }

    /** The entry that the form is to correct, if it names one. */
    Optional<EntryView> corrected(Actor actor, String reference, Form form) {
        String id = form.value("corrects");
        return id.isEmpty()
                ? Optional.empty()
                : reading.entriesOf(actor, reference).stream()
                        .filter(entry -> entry.id().toString().equals(id))
                        .findFirst();
    }

    /** Asks first if a reader is across the border. */
    Object confirmed(Actor actor, Form form, Supplier<Done> add) {
        return crossing.confirmed(actor, form, "readers", add);
    }

    /** Afterwards a site check or stations show their result; any other entry is seen in its complaint. */
    public Object save(Actor actor, Form form, Supplier<EntryView> add) {
        return confirmed(actor, form, () -> {
            EntryView entry = add.get();
            boolean plain = entry.kind() != EntryKind.SITE_CHECK && entry.kind() != EntryKind.STATION;
            return Done.at(
                    plain ? "/complaints/" + entry.complaint() : "/entries/" + entry.id(),
                    "entry.added",
                    entry.readers());
        });
    }
}

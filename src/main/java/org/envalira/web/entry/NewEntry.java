package org.envalira.web.entry;

import java.util.function.Supplier;
import org.envalira.complaint.Adding;
import org.envalira.complaint.Casework;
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

    NewEntry(Adding adding, Casework casework, Crossing crossing) {
        this.adding = adding;
        this.casework = casework;
        this.crossing = crossing;
    }

    public void prepare(Actor actor, String reference, Form form, Model model) {
        Adding.Audience audience = adding.audience(actor, reference, new Form());
        form.defaults(new Form()
                .with(
                        "readers",
                        audience.usual().stream().map(Organisation::code).toList()));
        model.addAttribute("audience", audience)
                .addAttribute("c", casework.view(actor, reference).summary());
    }

    /** Afterwards a note or an attachment is seen in its complaint; the others have a result of their own to show. */
    public Object save(Actor actor, Form form, Supplier<EntryView> add) {
        return crossing.confirmed(actor, form, "readers", () -> {
            EntryView entry = add.get();
            boolean plain = entry.kind() == EntryKind.NOTE || entry.kind() == EntryKind.ATTACHMENT;
            return Done.at(
                    plain ? "/complaints/" + entry.complaint() : "/entries/" + entry.id(),
                    "entry.added",
                    entry.readers());
        });
    }
}

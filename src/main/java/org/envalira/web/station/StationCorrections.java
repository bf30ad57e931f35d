package org.envalira.web.station;

import java.util.List;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.EntryQueries;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.input.Form;
import org.envalira.input.RequestRecords;
import org.envalira.sitecheck.request.StationFields;
import org.envalira.sitecheck.station.Station;
import org.envalira.sitecheck.station.Stations;
import org.springframework.stereotype.Component;
import org.springframework.ui.Model;

/** Starts the correction of an entry of stations from what that entry holds. */
@Component
@RequiredArgsConstructor
public class StationCorrections {
    private final EntryQueries entryQueries;

    /** One station fills the form. Several are offered as a file, to be corrected and imported. */
    public void prepare(Actor actor, Reference reference, Form form, Model model) {
        List<Station> old = corrected(actor, reference, form);
        if (old.size() == 1) {
            form.defaults(RequestRecords.asForm(StationFields.of(old.get(0))));
        } else if (!old.isEmpty()) {
            form.defaults(new Form().with("list", true));
            model.addAttribute("oldStations", old);
        }
    }

    /** Empty unless the form corrects stations of the actor's own. */
    List<Station> corrected(Actor actor, Reference reference, Form form) {
        return form.value("corrects").isEmpty()
                ? List.of()
                : entryQueries.entriesOf(actor, reference).stream()
                        .filter(entry -> entry.id().toString().equals(form.value("corrects"))
                                && entry.kind() == EntryKind.STATION
                                && entry.owner().code().equals(actor.code()))
                        .flatMap(entry -> Stations.in(entryQueries.forHeadline(actor, entry)).stream())
                        .toList();
    }
}

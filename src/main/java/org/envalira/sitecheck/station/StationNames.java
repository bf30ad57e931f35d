package org.envalira.sitecheck.station;

import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.envalira.complaint.search.SearchableParts;
import org.envalira.complaint.view.EntryKind;
import org.envalira.database.StoredJson;
import org.envalira.input.Upload;
import org.springframework.stereotype.Component;

/** Lets a search find stations by their names. */
@Component
class StationNames implements SearchableParts {
    @Override
    public EntryKind kind() {
        return EntryKind.STATION;
    }

    @Override
    public String textOf(Function<String, Upload.Content> parts) {
        return StoredJson.read(parts.apply(Stations.PART), StationList.class).stations().stream()
                .map(station -> station.site() + " " + Objects.toString(station.cellId(), ""))
                .distinct()
                .collect(Collectors.joining(" "));
    }
}

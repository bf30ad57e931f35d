package org.envalira.sitecheck.station;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.envalira.complaint.carried.CarriedParts;
import org.envalira.complaint.view.EntryKind;
import org.envalira.database.StoredJson;
import org.envalira.input.Form;
import org.envalira.input.Shapes;
import org.envalira.input.Upload;
import org.springframework.stereotype.Component;
import org.springframework.util.Assert;

/** A list of stations that another installation made is read through before it is stored. */
@Component
class CarriedStations implements CarriedParts {
    private static final int MOST_MEGABYTES = 20;

    @Override
    public EntryKind kind() {
        return EntryKind.STATION;
    }

    @Override
    public Set<String> names() {
        return Set.of(Stations.PART);
    }

    @Override
    public void check(Map<String, Upload> parts, String headline) {
        Upload part = requireNonNull(parts.get(Stations.PART));
        part.requireAtMost(MOST_MEGABYTES);
        List<Station> stations = Shapes.check(StoredJson.read(part.content(), StationList.class), Form.TEXT)
                .stations();
        Assert.isTrue(
                StoredJson.read(headline, Integer.class) == stations.size()
                        && stations.stream()
                                .allMatch(station -> Math.abs(station.latitude()) <= 90
                                        && Math.abs(station.longitude()) <= 180
                                        && station.country().matches("[A-Z]{2}")),
                "No list of stations");
    }
}

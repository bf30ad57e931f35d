package org.envalira.sitecheck.station;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Band;
import org.envalira.agreement.RadioFields;
import org.envalira.agreement.Versions;
import org.envalira.border.Border;
import org.envalira.border.Position;
import org.envalira.complaint.view.Subject;
import org.envalira.directory.Organisation;
import org.envalira.input.Form;
import org.envalira.input.Numbers;
import org.envalira.language.Folding;
import org.envalira.language.Phrase;
import org.envalira.radio.FieldStrength;
import org.envalira.radio.Network;
import org.envalira.radio.Technology;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.ProjectionException;
import org.locationtech.proj4j.proj.Projection;
import org.springframework.stereotype.Component;

/** Reads a station from a form, or from one row of a list. */
@Component
class StationReader {
    private static final int FURTHEST_METRES = 10_000_000;

    private final Agreement agreement;
    private final Border border;
    private final Projection grid;
    private final Versions versions;

    StationReader(Agreement agreement, Border border, Versions versions) {
        this.agreement = agreement;
        this.border = border;
        this.grid = new CRSFactory()
                .createFromParameters(agreement.grid().name(), agreement.grid().proj4())
                .getProjection();
        this.versions = versions;
    }

    Station read(Form form, Organisation supplier) {
        Position position = requireNonNullElse(position(form), new Position(0, 0));
        Technology technology =
                form.parsed("technology", Technology::named, Phrase.of("field.not-one-of", Subject.TECHNOLOGIES));
        Integer channel = RadioFields.channel(form, technology);
        Integer code = RadioFields.code(form, technology);
        if (technology == null && (channel != null || code != null)) {
            form.fault("technology", "station.technology-needed");
        }
        Optional<Network> network = Network.parse(form.value("network"));
        // An operator lists its own stations; an administration, those of whichever country they stand in.
        String country = network.flatMap(known -> agreement.countryOfMcc(known.mcc()))
                .or(() -> supplier.isAdministration()
                        ? Optional.ofNullable(border.countryAt(position.latitude(), position.longitude()))
                        : Optional.empty())
                .orElse(supplier.country());
        Band band = (technology == null || channel == null)
                ? null
                : versions.today().bandOfChannel(technology, channel).orElse(null);
        return new Station(
                form.line("site"),
                position.latitude(),
                position.longitude(),
                form.number("heightM", 0, 500),
                form.number("azimuthDeg", 0, 360),
                form.number("tiltDeg", -90, 90),
                eirpDbm(form),
                technology,
                channel,
                band == null ? null : band.code(),
                form.number("bandwidthMhz", 0.1, 400),
                code,
                network.map(Network::toString)
                        .orElseGet(
                                () -> supplier.networks().stream().findFirst().orElse(null)),
                country,
                (band == null || technology == null)
                        ? null
                        : versions.today().isPreferential(technology, band, channel, code, country));
    }

    /** In degrees, or else in the national grid's metres. Some lists put degrees under X and Y. */
    private @Nullable Position position(Form form) {
        boolean inDegrees =
                !form.value("latitude").isEmpty() || !form.value("longitude").isEmpty();
        if (inDegrees || (form.value("x").isEmpty() && form.value("y").isEmpty())) {
            form.require("latitude", "longitude");
            return RadioFields.position(form, border);
        }
        form.require("x", "y");
        Double x = form.number("x", -180, FURTHEST_METRES);
        Double y = form.number("y", -90, FURTHEST_METRES);
        if (x == null || y == null) {
            return null;
        }
        Position position = x <= 180 && y <= 90 ? new Position(y, x) : unproject(x, y);
        if (position == null || border.distanceM(position.latitude(), position.longitude()) > FURTHEST_METRES / 8.0) {
            form.fault("x", "station.off-grid", agreement.grid().name());
        }
        return position;
    }

    private @Nullable Position unproject(double x, double y) {
        try {
            ProjCoordinate degrees = grid.inverseProject(new ProjCoordinate(x, y), new ProjCoordinate());
            return new Position(Math.round(degrees.y * 1e6) / 1e6, Math.round(degrees.x * 1e6) / 1e6);
        } catch (ProjectionException outside) {
            return null;
        }
    }

    /** Lists give it in dBm, dBW or watts. With no unit in the cell or the header it is dBm. */
    private static @Nullable Double eirpDbm(Form form) {
        String header = Folding.fold(form.value("eirpDbmHeader"));
        return form.parsed(
                "eirpDbm",
                typed -> {
                    String unit = Numbers.unitOf(typed);
                    if (unit.isEmpty()) {
                        unit = header.contains("dbw")
                                ? "dbw"
                                : header.matches(".*[(\\[_ ]kw[)\\]]?")
                                        ? "kw"
                                        : header.matches(".*[(\\[_ ]w(atts?)?[)\\]]?") ? "w" : "dbm";
                    }
                    double number = Numbers.parse(typed);
                    double dbm = switch (unit) {
                        case "dbw" -> number + 30;
                        case "w" -> 10 * Math.log10(number) + 30;
                        case "kw" -> 10 * Math.log10(number) + 60;
                        default -> number;
                    };
                    return dbm >= 0 && dbm <= 100 ? Optional.of(FieldStrength.rounded(dbm)) : Optional.<Double>empty();
                },
                Phrase.of("field.not-a-number", 0.0, 100.0));
    }
}

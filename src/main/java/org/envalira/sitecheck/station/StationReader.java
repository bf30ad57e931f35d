package org.envalira.sitecheck.station;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Band;
import org.envalira.agreement.RadioFields;
import org.envalira.agreement.Versions;
import org.envalira.border.Position;
import org.envalira.complaint.view.ComplaintDetails;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.input.Form;
import org.envalira.language.Folding;
import org.envalira.language.Phrase;
import org.envalira.parsing.Numbers;
import org.envalira.radio.CellIdentities;
import org.envalira.radio.Channels;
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
    private static final Pattern HEADER_UNIT =
            Pattern.compile("dbw|khz|(?<=[^a-z]|eirp|pire)[km]?w(?=(atts?)?(?![a-z]))");

    private final Agreement agreement;

    private final Organisations organisations;
    private final Projection grid;
    private final Versions versions;

    StationReader(Agreement agreement, Organisations organisations, Versions versions) {
        this.organisations = organisations;
        this.agreement = agreement;

        this.grid = new CRSFactory()
                .createFromParameters(agreement.grid().name(), agreement.grid().proj4())
                .getProjection();
        this.versions = versions;
    }

    Station read(Form form, Organisation supplier) {
        Position position = requireNonNullElse(position(form), new Position(0, 0));
        Technology technology = form.parsed(
                "technology", Technology::named, Phrase.of("field.not-one-of", ComplaintDetails.TECHNOLOGIES));
        gather(form, "channel", technology);
        gather(form, "code", technology);
        ungroup(form, "channel", number -> technology != null && Channels.exists(technology, (int) number));
        Integer channel = RadioFields.channel(form, technology);
        Integer code = RadioFields.code(form, technology);
        if (technology == null && (channel != null || code != null)) {
            form.fault("technology", "station.technology-needed");
        }
        Optional<Network> network = Optional.ofNullable(
                        form.parsed("network", this::network, Phrase.of("field.not-a-network")))
                .or(() -> CellIdentities.networkOfGlobal(form.value("cgi")));
        // An operator lists its own stations; an administration, those of whichever country they stand in.
        String country = network.flatMap(known -> agreement.countryOfMcc(known.mcc()))
                .or(() -> supplier.isAdministration()
                        ? Optional.ofNullable(versions.border().countryAt(position.latitude(), position.longitude()))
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
                bandwidthMhz(form),
                code,
                network.map(Network::toString)
                        .orElseGet(
                                () -> supplier.networks().stream().findFirst().orElse(null)),
                country,
                (band == null || technology == null)
                        ? null
                        : versions.today().isPreferential(technology, band, channel, code, country));
    }

    /** A list can have a column for each technology, such as UARFCN and EARFCN; or use one's name for all. */
    private static void gather(Form form, String field, @Nullable Technology technology) {
        Stream.concat(Stream.ofNullable(technology), Arrays.stream(Technology.values()))
                .map(each -> form.value(field + "." + each.code()))
                .filter(value -> !value.isEmpty() && form.value(field).isEmpty())
                .findFirst()
                .ifPresent(value -> form.with(field, value));
    }

    /** Takes the mark in 6,300 for a separator of thousands, where the result fits. */
    private static void ungroup(Form form, String field, DoublePredicate fits) {
        double number = Numbers.grouped(form.value(field));
        if (!Double.isNaN(number) && fits.test(number)) {
            form.with(field, (long) number);
        }
    }

    /** By its code, which a spreadsheet may have formatted as a number, or by its operator's name. */
    private Optional<Network> network(String written) {
        double grouped = Numbers.grouped(written);

        return Network.parse(written)
                .or(() -> Network.parse(String.valueOf(Double.isNaN(grouped) ? Numbers.parse(written) : grouped)))
                .or(() -> organisations
                        .operatorCalled(written)
                        .flatMap(operator -> operator.networks().stream().findFirst())
                        .flatMap(Network::parse));
    }

    private static @Nullable Double bandwidthMhz(Form form) {
        return form.parsed(
                "bandwidthMhz",
                typed -> Optional.of(Numbers.parse(typed)
                                / (unit(form, "bandwidthMhz").equals("khz") ? 1000 : 1))
                        .filter(mhz -> mhz >= 0.1 && mhz <= 400),
                Phrase.of("field.not-a-number", 0.1, 400.0));
    }

    /** The cell's, else its column's; empty if neither gives one. */
    private static String unit(Form form, String field) {
        String own = Numbers.unitOf(form.value(field));
        Matcher header = HEADER_UNIT.matcher(Folding.fold(form.value(field + "Header")));
        return own.isEmpty() && header.find() ? header.group() : own;
    }

    /** In degrees, or else in the national grid's metres. Some lists put degrees under X and Y. */
    private @Nullable Position position(Form form) {
        boolean inDegrees =
                !form.value("latitude").isEmpty() || !form.value("longitude").isEmpty();
        if (inDegrees || (form.value("x").isEmpty() && form.value("y").isEmpty())) {
            form.require("latitude", "longitude");
            return RadioFields.position(form, versions.border());
        }
        form.require("x", "y");
        // With Y in metres, an X of 529,734 is in metres too.
        ungroup(form, "x", number -> Numbers.parse(form.value("y")) > 90);
        Double x = form.number("x", -180, FURTHEST_METRES);
        Double y = form.number("y", -90, FURTHEST_METRES);
        if (x == null || y == null) {
            return null;
        }
        Position position = x <= 180 && y <= 90 ? new Position(y, x) : unproject(x, y);
        if (position == null
                || versions.border().distanceM(position.latitude(), position.longitude()) > FURTHEST_METRES / 8.0) {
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
        String unit = unit(form, "eirpDbm");
        String written = form.value("eirpDbm").replaceFirst("\\h*\\p{L}*$", "");
        if ((unit.equals("w") || unit.equals("mw")) && !Double.isNaN(Numbers.grouped(written))) {
            form.fault("eirpDbm", "station.thousands-or-decimals", written);
        }
        return form.parsed(
                "eirpDbm",
                typed -> {
                    double number = Numbers.parse(typed);
                    double dbm = switch (unit) {
                        case "dbw" -> number + 30;
                        case "mw" -> 10 * Math.log10(number);
                        case "w" -> 10 * Math.log10(number) + 30;
                        case "kw" -> 10 * Math.log10(number) + 60;
                        default -> number;
                    };
                    return dbm >= 0 && dbm <= 100 ? Optional.of(FieldStrength.rounded(dbm)) : Optional.<Double>empty();
                },
                Phrase.of("field.not-a-number", 0.0, 100.0));
    }
}

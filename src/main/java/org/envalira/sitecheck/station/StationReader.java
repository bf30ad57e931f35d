package org.envalira.sitecheck.station;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.envalira.agreement.Band;
import org.envalira.agreement.RadioChecks;
import org.envalira.agreement.Versions;
import org.envalira.border.NationalGrid;
import org.envalira.border.Position;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.input.Faults;
import org.envalira.input.Form;
import org.envalira.language.Phrase;
import org.envalira.parsing.Numbers;
import org.envalira.radio.BandNames;
import org.envalira.radio.CellIdentities;
import org.envalira.radio.Channels;
import org.envalira.radio.Network;
import org.envalira.radio.Technology;
import org.envalira.sitecheck.request.StationFields;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads a station from a form, or from one row of a list. */
@Component
class StationReader {
    private static final int FURTHEST_METRES = 10_000_000;

    private final Organisations organisations;
    private final NationalGrid grid;
    private final Versions versions;

    StationReader(Organisations organisations, Versions versions) {
        this.organisations = organisations;

        this.grid = versions.grid().toGrid();
        this.versions = versions;
    }

    ListedRows newRows() {
        return new ListedRows(versions.border(), grid);
    }

    /** The code of a band that the technology can be in. */
    Optional<String> band(String written, String technology) {
        Form faults = new Form();
        return BandNames.code(written)
                .or(() -> Optional.of(written))
                .map(code -> versions.latest()
                        .knownBands()
                        .check(code, Technology.named(technology).orElse(null), null, faults))
                .filter(code -> !faults.hasFault("band"));
    }

    Station read(StationFields typed, Organisation supplier, Faults faults) {
        Position position = requireNonNullElse(position(typed, faults), new Position(0, 0));
        Technology technology = faults.lookUp(
                "technology",
                typed.technology(),
                Technology::named,
                Phrase.of("field.not-one-of", List.of(Technology.values())));
        Integer channel = channel(typed, technology, faults);
        Integer code = typed.code();
        RadioChecks.channelAndCode(technology, channel, code, faults);
        if (technology == null && (channel != null || code != null)) {
            faults.fault("technology", "station.technology-needed");
        }
        Optional<Network> network = Optional.ofNullable(
                        faults.lookUp("network", typed.network(), this::network, Phrase.of("field.not-a-network")))
                .or(() -> typed.cgi().matches("\\d{1,11}")
                        ? Optional.empty()
                        : CellIdentities.networkOfGlobal(typed.cgi()));
        // An operator lists its own stations; an administration, those of whichever country they stand in.
        String country = network.flatMap(known -> versions.countryOfMcc(known.mcc()))
                .or(() -> supplier.isAdministration()
                        ? Optional.ofNullable(versions.border().countryAt(position.latitude(), position.longitude()))
                        : Optional.empty())
                .orElse(supplier.country());
        Band band = (technology == null || channel == null)
                ? null
                : versions.today().bandOfChannel(technology, channel).orElse(null);
        return new Station(
                typed.site(),
                position.latitude(),
                position.longitude(),
                typed.heightM(),
                typed.azimuthDeg(),
                typed.tiltDeg(),
                typed.eirpDbm() == null ? null : eirpDbm(typed.eirpDbm(), faults),
                technology,
                channel,
                versions.latest().knownBands().check(typed.band(), technology, channel, faults),
                bandwidthMhz(typed, faults),
                code,
                network.map(Network::toString)
                        .orElseGet(
                                () -> supplier.networks().stream().findFirst().orElse(null)),
                country,
                (band == null || technology == null)
                        ? null
                        : versions.today().isPreferential(technology, band, channel, code, country),
                technology == null
                        ? null
                        : CellIdentities.idOf(technology, typed.cgi()).orElse(null));
    }

    /** Takes the mark in 6,300 for a separator of thousands, where the result fits. */
    private static double number(String written, DoublePredicate fitsAsThousands) {
        double grouped = Numbers.grouped(written);
        return !Double.isNaN(grouped) && fitsAsThousands.test(grouped) ? grouped : Numbers.parse(written);
    }

    private static @Nullable Integer channel(StationFields typed, @Nullable Technology technology, Faults faults) {
        return faults.lookUp(
                "channel",
                typed.channel(),
                written -> Optional.of(number(
                                written, grouped -> technology != null && Channels.exists(technology, (int) grouped)))
                        .filter(number -> number == Math.rint(number) && number >= 0 && number <= Channels.HIGHEST)
                        .map(Double::intValue),
                Phrase.of("field.not-whole", "0", String.valueOf(Channels.HIGHEST)));
    }

    /** By its code, which a spreadsheet may have formatted as a number, or by its operator's name. */
    Optional<Network> network(String written) {
        double grouped = Numbers.grouped(written);

        return Network.parse(written)
                .or(() -> Network.parse(String.valueOf(Double.isNaN(grouped) ? Numbers.parse(written) : grouped)))
                .or(() -> organisations
                        .operatorCalled(written)
                        .flatMap(operator -> operator.networks().stream().findFirst())
                        .flatMap(Network::parse));
    }

    private static @Nullable Double bandwidthMhz(StationFields station, Faults faults) {
        return faults.lookUp(
                "bandwidthMhz",
                station.bandwidthMhz(),
                typed -> Optional.of(
                                Numbers.parse(typed) / (Numbers.unitOf(typed).equals("khz") ? 1000 : 1))
                        .filter(mhz -> mhz >= 0.1 && mhz <= 400),
                Phrase.of("field.not-a-number", 0.1, 400.0));
    }

    /** In degrees, or else in the national grid's metres. Some lists put degrees under X and Y. */
    private @Nullable Position position(StationFields typed, Faults faults) {
        Double y = typed.y();
        boolean inDegrees = typed.latitude() != null
                || typed.longitude() != null
                || faults.hasFault("latitude")
                || faults.hasFault("longitude");
        if (inDegrees || (typed.x() == null && y == null && !faults.hasFault("y"))) {
            faults.ignore("y");
            faults.required("latitude", typed.latitude());
            faults.required("longitude", typed.longitude());
            return RadioChecks.position(typed.latitude(), typed.longitude(), versions.border(), faults);
        }
        faults.required("x", typed.x());
        faults.required("y", y);
        // With Y in metres, an X of 529,734 is in metres too.
        Double x = faults.lookUp(
                "x",
                typed.x(),
                written -> Optional.of(number(written, grouped -> y != null && y > 90))
                        .filter(number -> number >= -180 && number <= FURTHEST_METRES),
                Phrase.of("field.not-a-number", -180.0, (double) FURTHEST_METRES));
        if (x == null || y == null) {
            return null;
        }
        Position position =
                x <= 180 && y <= 90 ? new Position(y, x) : grid.unproject(x, y).orElse(null);
        if (position == null
                || versions.border().distanceM(position.latitude(), position.longitude()) > FURTHEST_METRES / 8.0) {
            faults.fault("x", "station.off-grid", versions.grid().name());
        }
        return position;
    }

    private static @Nullable Double eirpDbm(String power, Faults faults) {
        String unit = Numbers.unitOf(power);
        String written = power.replaceFirst("\\h*\\p{L}*$", "");
        if ((unit.equals("w") || unit.equals("mw")) && !Double.isNaN(Numbers.grouped(written))) {
            faults.fault("eirpDbm", "station.thousands-or-decimals", written);
        }
        return faults.lookUp(
                "eirpDbm",
                power,
                typed -> Optional.of(Stations.dbmOf(typed)).filter(dbm -> !dbm.isNaN()),
                Phrase.of("field.not-a-number", 0.0, 100.0));
    }
}

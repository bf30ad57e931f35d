package org.envalira.agreement;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.InputStream;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.envalira.input.Faults;
import org.envalira.language.Language;
import org.envalira.radio.Channels;
import org.envalira.radio.FieldStrength;
import org.envalira.radio.Technology;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/**
 * What two countries agreed, and the conventions by which it is measured.
 *
 * @param zone whose days count for deadlines
 * @param antennaHeightM above ground, at which the limits apply
 * @param referenceBandwidthMhz of a threshold that is given for one bandwidth only
 * @param organisations what a new installation starts with
 * @param places named on maps
 */
public record Agreement(
        String version,
        LocalDate signedOn,
        LocalDate inForceFrom,
        ZoneId zone,
        List<Country> countries,
        Procedure procedure,
        List<Band> bands,
        List<CodePlan> codes,
        Articles articles,
        double antennaHeightM,
        int referenceBandwidthMhz,
        Conventions conventions,
        Grid grid,
        List<Map<String, Object>> organisations,
        List<Place> places) {

    /**
     * One side.
     *
     * @param names by language, for a country that Java has no name for
     */
    public record Country(
            String code,
            int mcc,
            Language language,
            @Nullable Map<String, String> names) {
        public String nameIn(Locale locale) {
            return requireNonNullElse(names, Map.<String, String>of())
                    .getOrDefault(locale.getLanguage(), new Locale("", code).getDisplayCountry(locale));
        }
    }

    /** Where the text gives each kind of limit. */
    public record Articles(String gsm, String broadband, String arrangement) {}

    /** The national grid in which station lists give positions. */
    public record Grid(String name, String proj4) {}

    /** A town or a pass. */
    public record Place(String name, double latitude, double longitude) {}

    public static Agreement read(InputStream json) {
        return JsonMapper.shared().readValue(json, Agreement.class);
    }

    public List<String> countryCodes() {
        return countries.stream().map(Country::code).toList();
    }

    public Country country(String code) {
        return countries.stream()
                .filter(country -> country.code().equals(code))
                .findFirst()
                .orElseThrow();
    }

    public String neighbourOf(String country) {
        return countryCodes().stream()
                .filter(code -> !code.equals(country))
                .findFirst()
                .orElseThrow();
    }

    public Optional<String> countryOfMcc(int mcc) {
        return countries.stream()
                .filter(country -> country.mcc() == mcc)
                .map(Country::code)
                .findFirst();
    }

    public List<String> bandCodes() {
        return bands.stream().map(Band::code).toList();
    }

    public Band band(String code) {
        return bands.stream()
                .filter(band -> band.code().equals(code))
                .findFirst()
                .orElseThrow();
    }

    /** Article 1.2: on a GSM channel that is the neighbour's preference, nobody can claim protection. */
    public boolean isUnprotected(Technology technology, int channel, String country) {
        return technology == Technology.GSM
                && bandOfChannel(technology, channel)
                        .flatMap(band -> preferredCountry(technology, band, channel, null))
                        .equals(Optional.of(neighbourOf(country)));
    }

    /** The band in which the agreement speaks of a carrier, if it does. */
    public Optional<Band> bandOf(Technology technology, double frequencyMhz) {
        return bands.stream()
                .filter(band -> band.covers(technology, frequencyMhz))
                .findFirst();
    }

    /** Where two bands meet, as TDD 2600 and 2600 do at 2620 MHz, the channel's duplex decides. */
    public Optional<Band> bandOfChannel(Technology technology, int channel) {
        boolean tdd = Channels.isTdd(technology, channel);
        return Channels.frequencyMhz(technology, channel)
                .flatMap(frequency -> bands.stream()
                        .filter(band -> band.covers(technology, frequency))
                        .min(Comparator.comparing(band -> band.duplex().equals("tdd") != tdd)));
    }

    public Optional<CodePlan> codePlan(Technology technology, Band band) {
        return codes.stream()
                .filter(plan -> plan.technology() == technology && plan.duplex().contains(band.duplex()))
                .findFirst();
    }

    /** Whose preference a carrier is: by its channel for GSM, by its code otherwise. */
    public Optional<String> preferredCountry(
            Technology technology, Band band, @Nullable Integer channel, @Nullable Integer code) {
        if (technology == Technology.GSM) {
            return Optional.ofNullable(channel).flatMap(requireNonNull(band.gsm())::preferredCountry);
        }
        return codePlan(technology, band)
                .flatMap(plan -> Optional.ofNullable(code).flatMap(plan::preferredCountry));
    }

    /** Whether a country transmits on its own preferential channel or code; null where that is not known. */
    public @Nullable Boolean isPreferential(
            Technology technology, Band band, @Nullable Integer channel, @Nullable Integer code, String country) {
        Optional<String> preferred = preferredCountry(technology, band, channel, code);
        if (technology == Technology.GSM
                && channel != null
                && requireNonNull(band.gsm()).isSplit()) {
            return preferred.equals(Optional.of(country));
        }
        return preferred.map(country::equals).orElse(null);
    }

    /** The limit for a transmitter. The bandwidth does not matter to GSM, nor the channel to the others. */
    public Limit limit(
            Technology technology, Band band, @Nullable Integer channel, double bandwidthMhz, String country) {
        if (technology != Technology.GSM) {
            Double listed = bandwidthMhz % 1 == 0 ? band.thresholds().get((int) bandwidthMhz) : null;
            double scaled = requireNonNull(band.thresholds().get(referenceBandwidthMhz))
                    + 10 * Math.log10(bandwidthMhz / referenceBandwidthMhz);
            double threshold = listed == null ? FieldStrength.rounded(scaled) : listed;
            return new Limit(threshold, threshold, 0, articles.broadband(), listed == null);
        }
        GsmPlan plan = requireNonNull(band.gsm());
        Boolean preferential = isPreferential(technology, band, channel, null, country);
        double highest = Boolean.FALSE.equals(preferential) ? plan.otherLimit() : plan.preferentialLimit();
        double lowest = Boolean.TRUE.equals(preferential) ? plan.preferentialLimit() : plan.otherLimit();
        return new Limit(highest, lowest, plan.lineDepthM(), articles.gsm(), false);
    }

    /** For the day on which something happened under the agreement: not before it came into force, and not in the future. */
    public void checkPastDay(String field, LocalDate day, LocalDate today, Faults faults) {
        if (day.isAfter(today)) {
            faults.fault(field, "field.in-the-future");
        } else if (day.isBefore(inForceFrom)) {
            faults.fault(field, "complaint.notified-before-agreement", inForceFrom);
        }
    }
}

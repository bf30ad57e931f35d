package org.envalira.agreement;

import static java.util.Objects.requireNonNullElse;

import java.io.InputStream;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.envalira.border.NationalGrid;
import org.envalira.language.Language;
import org.envalira.radio.Subcarriers;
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
        List<LimitRow> limits,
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
    public record Grid(String name, String proj4) {
        public NationalGrid toGrid() {
            return new NationalGrid(name, proj4);
        }
    }

    /** A town or a pass. */
    public record Place(String name, double latitude, double longitude) {}

    /** The files and stored versions of release 0.1 have no rows. */
    public Agreement {
        List<LimitRow> rows = limits == null ? LimitsInBands.rowsOf(bands, referenceBandwidthMhz) : limits;
        limits = rows;
        bands = bands.stream()
                .map(band -> LimitsInBands.shown(band, rows, referenceBandwidthMhz))
                .toList();
    }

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

    public KnownBands knownBands() {
        return new KnownBands(this);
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
        return technology.isSharedByChannel()
                && bandOfChannel(technology, channel)
                        .flatMap(band -> preferredCountry(technology, band, channel, null))
                        .equals(Optional.of(neighbourOf(country)));
    }

    public boolean hasLimit(Technology technology, String band) {
        return limits.stream().anyMatch(row -> row.isFor(band, technology));
    }

    public boolean hasLimit(Technology technology) {
        return limits.stream().anyMatch(row -> row.technologies().contains(technology));
    }

    /** The band in which the agreement has a limit for a channel, if it has. */
    public Optional<Band> bandOfChannel(Technology technology, int channel) {
        return knownBands().ofChannel(technology, channel).filter(band -> hasLimit(technology, band.code()));
    }

    public Optional<CodePlan> codePlan(Technology technology, Band band) {
        return codePlan(technology, band.duplex());
    }

    public Optional<CodePlan> codePlan(Technology technology, String duplex) {
        return codes.stream()
                .filter(plan -> plan.technology() == technology && plan.duplex().contains(duplex))
                .findFirst();
    }

    /** Whose preference a carrier is: by its channel for GSM, by its code otherwise. */
    public Optional<String> preferredCountry(
            Technology technology, Band band, @Nullable Integer channel, @Nullable Integer code) {
        if (technology.isSharedByChannel()) {
            return Optional.ofNullable(band.gsm())
                    .flatMap(plan -> Optional.ofNullable(channel).flatMap(plan::preferredCountry));
        }
        return codePlan(technology, band)
                .flatMap(plan -> Optional.ofNullable(code).flatMap(plan::preferredCountry));
    }

    /** Whether a country transmits on its own preferential channel or code; null where that is not known. */
    public @Nullable Boolean isPreferential(
            Technology technology, Band band, @Nullable Integer channel, @Nullable Integer code, String country) {
        Optional<String> preferred = preferredCountry(technology, band, channel, code);
        boolean sharedOut = technology.isSharedByChannel()
                ? channel != null && band.gsm() != null && band.gsm().isSplit()
                : code != null
                        && codePlan(technology, band)
                                .filter(plan -> plan.reaches(code))
                                .isPresent();
        return sharedOut ? preferred.equals(Optional.of(country)) : null;
    }

    /**
     * A transmitter's limit on each line, the border's first. On one line it is the lowest row that holds.
     *
     * @param bandwidthMhz null for the reference bandwidth
     * @param preferential null where that is not known
     * @param aligned whether the other side uses the same centre frequency
     */
    public List<Limit> limitsFor(
            Technology technology,
            String band,
            @Nullable Double bandwidthMhz,
            @Nullable Boolean preferential,
            boolean aligned) {
        double mhz = requireNonNullElse(bandwidthMhz, (double) referenceBandwidthMhz);

        List<LimitRow> rows = limits.stream()
                .filter(row -> row.isFor(band, technology))
                .sorted(Comparator.comparingDouble((LimitRow row) -> row.figureFor(mhz, referenceBandwidthMhz))
                        .thenComparing(LimitRow::when))
                .toList();
        return rows.stream()
                .map(LimitRow::depthM)
                .distinct()
                .sorted()
                .flatMap(depthM -> {
                    Function<Boolean, Optional<LimitRow>> lowestIf = own -> rows.stream()
                            .filter(row -> row.depthM() == depthM
                                    && row.when().holds(requireNonNullElse(preferential, own), aligned))
                            .findFirst();
                    return lowestIf
                            .apply(true)
                            .map(row -> new Limit(
                                    row.figureFor(mhz, referenceBandwidthMhz),
                                    lowestIf.apply(false).orElse(row).figureFor(mhz, referenceBandwidthMhz),
                                    depthM,
                                    articleOf(row),
                                    row.listedFor(mhz, referenceBandwidthMhz).isEmpty(),
                                    lowestIf.apply(false).orElse(row).when() == LimitRow.Condition.CODE_CONFLICT))
                            .stream();
                })
                .toList();
    }

    public String articleOf(LimitRow row) {
        return requireNonNullElse(
                row.article(), row.technologies().get(0).isSharedByChannel() ? articles.gsm() : articles.broadband());
    }

    /** For a carrier with no limit: that of the generation before it, at the border of the same band. It binds nobody. */
    public Optional<Limit> limitForComparison(Technology technology, String band, @Nullable Double bandwidthMhz) {
        return technology
                .predecessor()
                .flatMap(older -> limitsFor(older, band, bandwidthMhz, null, false).stream()
                        .filter(limit -> limit.lineDepthM() == 0)
                        .findFirst());
    }

    /**
     * From what a phone measures of a carrier to the whole of it.
     *
     * @param bandwidthMhz null to get the power in the reference bandwidth
     */
    public double carrierDb(Technology technology, boolean unpaired, @Nullable Double bandwidthMhz) {
        return Subcarriers.of(technology, unpaired)
                .map(subcarriers -> 10
                        * Math.log10(
                                bandwidthMhz == null
                                        ? subcarriers.inSlice(referenceBandwidthMhz)
                                        : subcarriers.inCarrier(bandwidthMhz)))
                .orElseGet(() -> conventions.overPilotDb(technology));
    }
}

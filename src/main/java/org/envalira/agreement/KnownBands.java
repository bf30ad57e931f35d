package org.envalira.agreement;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.envalira.input.Faults;
import org.envalira.language.Phrase;
import org.envalira.radio.Channels;
import org.envalira.radio.Technology;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import tools.jackson.databind.json.JsonMapper;

/** The bands that a carrier can be said to be in: an agreement's, and further ones that are in use whether it has them or not. */
public record KnownBands(Agreement agreement) {
    private static final List<Band> FURTHER = readFurther();

    private static List<Band> readFurther() {
        try (InputStream json = new ClassPathResource("agreement/further-bands.json").getInputStream()) {
            return List.of(JsonMapper.shared().readValue(json, Band[].class));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** The agreement's come first, so that they prevail. */
    private Stream<Band> all() {
        return Stream.concat(agreement.bands().stream(), FURTHER.stream());
    }

    /** What a form offers, by rising frequency. A further band that the agreement has under another code is left out. */
    public List<String> offered() {
        return Stream.concat(
                        all().filter(band -> agreement.bands().contains(band)
                                        || agreement.bands().stream().noneMatch(band::overlaps))
                                .sorted(Comparator.comparingInt(
                                        band -> band.downlinkMhz().get(0).from()))
                                .map(Band::code),
                        Stream.of(Band.OTHER))
                .distinct()
                .toList();
    }

    /** Where two bands meet, as TDD 2600 and 2600 do at 2620 MHz, the channel's duplex decides. */
    public Optional<Band> ofChannel(Technology technology, int channel) {
        boolean unpaired = Channels.isTdd(technology, channel);
        return Channels.frequencyMhz(technology, channel)
                .flatMap(frequency -> all().filter(band -> band.contains(frequency))
                        .min(Comparator.comparing(band -> band.unpaired() != unpaired)));
    }

    /** By its channel, or with none by its frequency. */
    public Optional<Band> ofCarrier(Technology technology, @Nullable Integer channel, @Nullable Double frequencyMhz) {
        return channel != null
                ? ofChannel(technology, channel)
                : all().filter(band -> frequencyMhz != null && band.contains(frequencyMhz))
                        .findFirst();
    }

    /**
     * The code of the band that was named, or that the channel is in. Null if neither is given. A band that the technology
     * has no channel in is a fault, and so is a channel outside the named band.
     */
    public @Nullable String check(
            @Nullable String named, @Nullable Technology technology, @Nullable Integer channel, Faults faults) {
        String code = faults.lookUp("band", named, this::codeOf, Phrase.of("field.not-one-of", offered()));
        if (technology == null || faults.hasFault("technology")) {
            return code;
        }
        if (code != null
                && !code.equals(Band.OTHER)
                && !isCovered(technology, code)
                && withCode(code)
                        .noneMatch(band -> band.downlinkMhz().stream()
                                .anyMatch(range -> Channels.hasChannelIn(technology, range)))) {
            faults.fault("band", "band.lacks-technology", technology, Band.name(code));
        }
        if (channel == null || faults.hasFault("channel")) {
            return code;
        }
        String ofChannel = ofChannel(technology, channel).map(Band::code).orElse(Band.OTHER);
        if (code != null && !code.equals(ofChannel)) {
            faults.fault("channel", "complaint.channel-not-in-band", String.valueOf(channel), code);
        }
        return ofChannel;
    }

    /** People leave out the "TDD" where a band has no paired namesake. */
    private Optional<String> codeOf(String typed) {
        List<String> codes =
                Stream.concat(all().map(Band::code), Stream.of(Band.OTHER)).toList();
        return Stream.of(typed, "tdd-" + typed)
                .flatMap(wanted -> codes.stream().filter(wanted::equalsIgnoreCase))
                .findFirst();
    }

    private Stream<Band> withCode(String code) {
        return all().filter(band -> band.code().equals(code)).limit(1);
    }

    /** Whether the agreement has a limit for it, be it under another code for the same frequencies. */
    public boolean isCovered(Technology technology, String code) {
        return agreement.bands().stream()
                .anyMatch(band -> agreement.hasLimit(technology, band.code())
                        && withCode(code).anyMatch(band::overlaps));
    }

    public List<String> coveredCodes(Technology technology) {
        return all().map(Band::code)
                .distinct()
                .filter(code -> isCovered(technology, code))
                .toList();
    }

    public Optional<Band> named(String code) {
        return withCode(code).findFirst();
    }
}

package org.envalira.complaint.view;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.envalira.border.Position;
import org.envalira.language.Phrase;
import org.envalira.radio.Channels;
import org.envalira.radio.Technology;
import org.jspecify.annotations.Nullable;

/** The technical part of a description: the carrier that suffers, and where. */
@Embeddable
public record AffectedCarrier(
        @Enumerated(EnumType.STRING) Technology technology,
        @Nullable Integer channel,
        @Nullable Integer code,
        @Nullable Double latitude,
        @Nullable Double longitude,
        @Nullable LocalDate firstSeenOn,
        @Nullable String effect,
        @Embedded @Nullable Circumstances circumstances) {

    @JsonProperty
    public @Nullable Double frequencyMhz() {
        return channel == null
                ? null
                : Channels.frequencyMhz(technology, channel).orElse(null);
    }

    public @Nullable Position position() {
        return latitude == null || longitude == null ? null : new Position(latitude, longitude);
    }

    public Map<String, Object> answers() {
        return circumstances == null ? Map.of() : circumstances.answers();
    }

    /** What is known, each with its label. */
    public List<Phrase> facts() {
        Map<String, @Nullable Object> facts = new LinkedHashMap<>();
        facts.put("channel", Objects.toString(channel, null));
        facts.put("code", code);
        facts.put("position", position());
        facts.put("firstSeenOn", firstSeenOn);
        facts.put("effect", effect);
        facts.putAll(answers());
        return facts.entrySet().stream()
                .flatMap(fact -> Stream.ofNullable(fact.getValue())
                        .map(value -> Phrase.of("event.value", Phrase.of("label." + fact.getKey()), value)))
                .toList();
    }
}

package org.envalira.complaint.view;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.List;
import java.util.Map;
import org.envalira.agreement.Band;
import org.envalira.agreement.KnownBands;
import org.envalira.input.Faults;
import org.envalira.language.Phrase;
import org.envalira.radio.Technology;
import org.jspecify.annotations.Nullable;

/** What a complaint is about, in words that every party reads. */
@Embeddable
public record ComplaintDetails(
        String title,
        @Enumerated(EnumType.STRING) Harm harm,

        @Enumerated(EnumType.STRING) Technology technology,

        @Nullable String band,
        String place) {

    /** With the band as it is spelt here. A channel gives the band, and if both are given they must agree. */
    public ComplaintDetails checked(KnownBands bands, @Nullable Integer channel, Faults faults) {
        return new ComplaintDetails(title, harm, technology, bands.check(band, technology, channel, faults), place);
    }

    /** Each field's name and value, as the history keeps them. */
    public List<Map.Entry<String, String>> fields() {
        return List.of(
                Map.entry("title", title),
                Map.entry("harm", harm.code()),
                Map.entry("technology", technology.code()),
                Map.entry("band", requireNonNullElse(band, "")),
                Map.entry("place", place));
    }

    public @Nullable Phrase bandName() {
        return band == null ? null : Band.name(band);
    }
}

package org.envalira.complaint.view;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.List;
import java.util.Map;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Band;
import org.envalira.input.Faults;
import org.envalira.input.field.OneOf;
import org.envalira.language.Phrase;
import org.envalira.radio.Technology;
import org.jspecify.annotations.Nullable;

/** What a complaint is about, in words that every party reads. */
@Embeddable
public record ComplaintDetails(
        String title,
        @Enumerated(EnumType.STRING) Harm harm,

        @Enumerated(EnumType.STRING) @OneOf({"gsm", "umts", "lte"})
        Technology technology,

        @Nullable String band,
        String place) {
    public static final List<Technology> TECHNOLOGIES = List.of(Technology.GSM, Technology.UMTS, Technology.LTE);

    /** With the band as the agreement spells it. */
    public ComplaintDetails checked(Agreement agreement, Faults faults) {
        String known = faults.among("band", band, agreement.bandCodes());
        if (known != null
                && !faults.hasFault("technology")
                && !agreement.band(known).speaksOf(technology)) {
            faults.fault("band", "complaint.band-without-technology", technology, known);
        }
        return inBand(known);
    }

    public ComplaintDetails inBand(@Nullable String code) {
        return new ComplaintDetails(title, harm, technology, code, place);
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

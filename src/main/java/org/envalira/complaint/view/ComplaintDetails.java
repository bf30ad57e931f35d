package org.envalira.complaint.view;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.List;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Band;
import org.envalira.input.Form;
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
    public static final List<Technology> TECHNOLOGIES = List.of(Technology.GSM, Technology.UMTS, Technology.LTE);

    public static ComplaintDetails from(Form form, Agreement agreement) {
        form.require("title", "place");
        String title = form.line("title");
        Harm harm = form.choice("harm", Harm.class);
        Technology technology = form.choice("technology", TECHNOLOGIES);
        String band = form.oneOf("band", agreement.bandCodes());
        if (band != null
                && !form.hasFault("technology")
                && !agreement.band(band).speaksOf(technology)) {
            form.fault("band", "complaint.band-without-technology", technology, band);
        }
        return new ComplaintDetails(title, harm, technology, band, form.line("place"));
    }

    public ComplaintDetails inBand(@Nullable String code) {
        return new ComplaintDetails(title, harm, technology, code, place);
    }

    public Form asForm() {
        return new Form()
                .with("title", title)
                .with("harm", harm)
                .with("technology", technology)
                .with("band", requireNonNullElse(band, ""))
                .with("place", place);
    }

    public @Nullable Phrase bandName() {
        return band == null ? null : Band.name(band);
    }
}

package org.envalira.arrangement;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Band;
import org.envalira.agreement.RadioFields;
import org.envalira.agreement.Terms;
import org.envalira.input.Form;
import org.envalira.radio.FieldStrength;
import org.envalira.radio.Range;
import org.envalira.radio.Technology;
import org.jspecify.annotations.Nullable;

/**
 * What an arrangement changes. It holds in both directions.
 *
 * @param limitDbuvm replaces the agreement's figure, at the same line
 * @param proposerShare the channels (GSM) or the codes that are the proposer's preference
 */
@Embeddable
public record ArrangementTerms(
        String band,
        @Enumerated(EnumType.STRING) Technology technology,
        LocalDate validFrom,
        @Nullable LocalDate validUntil,
        @Nullable Double limitDbuvm,
        String proposerShare,
        String partnerShare,
        String text) {
    static ArrangementTerms from(Form form, Agreement agreement) {
        form.require("band", "validFrom");
        Technology technology = form.choice("technology", List.of(Technology.GSM, Technology.UMTS, Technology.LTE));
        Band band = agreement.band(requireNonNullElse(
                form.oneOf("band", agreement.bandCodes()), agreement.bandCodes().get(0)));
        if (!form.hasFault("technology") && !band.speaksOf(technology)) {
            form.fault("band", "complaint.band-without-technology", technology, band.code());
        }
        LocalDate from = requireNonNullElse(form.date("validFrom"), LocalDate.EPOCH);
        LocalDate until = form.date("validUntil");
        if (until != null && until.isBefore(from)) {
            form.fault("validUntil", "arrangement.ends-first");
        }
        boolean known = !form.hasFault("technology") && !form.hasFault("band");
        IntPredicate exists = number -> !known
                || (technology == Technology.GSM
                        ? agreement.bandOfChannel(technology, number).equals(Optional.of(band))
                        : number <= technology.highestCode());
        List<Range> ours = RadioFields.share(form, "proposerShare", exists, List.of());
        List<Range> theirs = RadioFields.share(form, "partnerShare", exists, ours);
        Double limit = form.number("limitDbuvm", 0, Terms.STRONGEST_DBUVM);
        if (limit == null && ours.isEmpty() && theirs.isEmpty()) {
            form.fault("limitDbuvm", "arrangement.changes-nothing");
        }
        return new ArrangementTerms(
                band.code(),
                technology,
                from,
                until,
                limit == null ? null : FieldStrength.rounded(limit),
                Range.written(ours),
                Range.written(theirs),
                form.text("text"));
    }
}

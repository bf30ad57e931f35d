package org.envalira.arrangement;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Band;
import org.envalira.agreement.RadioChecks;
import org.envalira.agreement.revision.Terms;
import org.envalira.directory.OrganisationCode;
import org.envalira.input.Faults;
import org.envalira.input.field.Between;
import org.envalira.input.field.Default;
import org.envalira.input.field.Text;
import org.envalira.radio.FieldStrength;
import org.envalira.radio.Range;
import org.envalira.radio.Technology;
import org.jspecify.annotations.Nullable;

/** What an operator proposes to one across the border. A share is runs of channels or codes, such as "84-90, 120". */
public record NewArrangement(
        OrganisationCode partner,
        String band,
        Technology technology,
        LocalDate validFrom,
        @Nullable LocalDate validUntil,

        @Between(min = 0, max = Terms.STRONGEST_DBUVM) @Nullable
        Double limitDbuvm,

        @Default("") String proposerShare,
        @Default("") String partnerShare,
        @Text @Default("") String text) {

    ArrangementTerms terms(Agreement agreement, Faults faults) {
        Band known = agreement.band(requireNonNullElse(
                faults.among("band", band, agreement.bandCodes()),
                agreement.bandCodes().get(0)));
        if (!faults.hasFault("technology") && !agreement.hasLimit(technology, known.code())) {
            faults.fault("band", "complaint.band-without-technology", technology, known.code());
        }
        if (validUntil != null && validUntil.isBefore(validFrom)) {
            faults.fault("validUntil", "arrangement.ends-first");
        }
        boolean unsure = faults.hasFault("technology") || faults.hasFault("band");
        IntPredicate exists = number -> unsure
                || (technology.isSharedByChannel()
                        ? agreement.bandOfChannel(technology, number).equals(Optional.of(known))
                        : number <= technology.highestCode());
        List<Range> ours = RadioChecks.share("proposerShare", proposerShare, exists, List.of(), faults);
        List<Range> theirs = RadioChecks.share("partnerShare", partnerShare, exists, ours, faults);
        if (limitDbuvm == null && ours.isEmpty() && theirs.isEmpty()) {
            faults.fault("limitDbuvm", "arrangement.changes-nothing");
        }
        return new ArrangementTerms(
                known.code(),
                technology,
                validFrom,
                validUntil,
                limitDbuvm == null ? null : FieldStrength.rounded(limitDbuvm),
                Range.written(ours),
                Range.written(theirs),
                text);
    }
}

package org.envalira.complaint.register;

import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.envalira.complaint.view.ComplaintDetails;
import org.envalira.language.Folding;

/** A complaint that an earlier import made, as it stands now. */
public record EarlierImport(String key, String complainant, LocalDate notifiedOn, ComplaintDetails subject) {

    /** The one that has a row's key, if there is one. */
    public static Optional<EarlierImport> withKeyOf(OldComplaint row, Map<String, EarlierImport> byKey) {
        return Optional.ofNullable(byKey.get(row.key()))
                .or(() -> Optional.ofNullable(byKey.get(row.firstReleaseKey()))
                        .filter(earlier -> earlier.wouldHaveKeyOf(row)));
    }

    /** Compares what the first release left out of its keys. */
    private boolean wouldHaveKeyOf(OldComplaint row) {
        return row.number().isEmpty()
                ? subject.technology() == row.subject().technology()
                        && Objects.equals(subject.band(), row.subject().band())
                : notifiedOn.getYear() == row.notifiedOn().getYear();
    }

    /** A number can be given twice in one year, too. The day or the wording may have been corrected since, but hardly both. */
    public boolean isSameComplaintAs(OldComplaint row) {
        boolean sameWording = Folding.fold(subject.title() + " " + subject.place())
                .equals(Folding.fold(row.subject().title() + " " + row.subject().place()));
        return row.number().isEmpty()
                || (complainant.equals(row.complainant().code())
                        && (notifiedOn.equals(row.notifiedOn()) || sameWording));
    }
}

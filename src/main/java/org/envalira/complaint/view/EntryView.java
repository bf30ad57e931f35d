package org.envalira.complaint.view;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.envalira.directory.Organisation;
import org.jspecify.annotations.Nullable;

/**
 * An entry.
 *
 * @param readers as far as the reader may know them
 * @param person who added it, if they are of the reader's organisation
 * @param corrects the entry that this one corrects, if the reader reads that too
 * @param mergedFrom the complaint that it was added to, if that was merged and the reader can open it
 * @param unprotected whether the victim's GSM channel is the neighbour's preference (article 1.2)
 * @param headline a few stored facts about a site check or stations, for whoever made them to read back
 */
public record EntryView(
        UUID id,
        String complaint,
        EntryKind kind,
        Organisation owner,
        List<Organisation> readers,
        @Nullable String text,
        @Nullable String fileName,
        @Nullable Long fileSize,
        @Nullable String sha256,
        Instant at,
        @Nullable String person,
        @Nullable Organisation recordedBy,
        @Nullable LocalDate letterOn,
        @Nullable UUID corrects,
        @Nullable String mergedFrom,
        @Nullable Victim victim,
        boolean unprotected,
        @JsonIgnore @Nullable String headline,
        @JsonUnwrapped Options options) {
    /**
     * What the reader can do with it.
     *
     * @param consents shown to the owner and to administrations, by operator's code or {@code named-operators}
     */
    public record Options(
            boolean ours,
            boolean downloadable,
            List<Organisation> canPassTo,
            List<Organisation> canRecallFrom,
            List<Organisation> canAskConsentFor,
            List<Organisation> canConsentFor,
            boolean canConsentInAdvance,
            List<String> canDeclineFor,
            Map<String, Consent> consents) {
        /** The operators for which the reader's consent is asked. */
        @JsonIgnore
        public List<Organisation> asked() {
            return canConsentFor.stream()
                    .filter(operator -> consents.get(operator.code()) == Consent.REQUESTED)
                    .toList();
        }
    }
}

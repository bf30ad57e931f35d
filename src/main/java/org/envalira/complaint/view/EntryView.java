package org.envalira.complaint.view;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.envalira.directory.Organisation;
import org.envalira.directory.OrganisationAdministration;
import org.envalira.document.Previews;
import org.envalira.parsing.TextBlock;
import org.jspecify.annotations.Nullable;

/**
 * An entry.
 *
 * @param readers as far as the reader may know them
 * @param person who added it, if they are of the reader's organisation
 * @param typedBy the administration that typed it on its owner's behalf
 * @param corrects the entry that this one corrects, if the reader reads that too
 * @param correctedBy the latest of its corrections that the reader reads; if there is one, this entry counts nowhere
 * @param firstVersion the id that an entry shares with all its corrections; the reader may be unable to read that one
 * @param leftWithEarlier those who read an earlier version of it, and not this correction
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
        @Nullable Organisation typedBy,
        @Nullable UUID corrects,
        @Nullable UUID correctedBy,
        @JsonIgnore UUID firstVersion,
        List<Organisation> leftWithEarlier,
        @Nullable String mergedFrom,
        @Nullable AffectedCarrier victim,
        boolean unprotected,
        @JsonIgnore @Nullable String headline,
        @JsonUnwrapped Options options) {

    /** Whether the reader knows of no correction of it. */
    public boolean stands() {
        return correctedBy == null;
    }

    /** Its text, laid out. */
    public List<TextBlock> blocks() {
        return TextBlock.in(requireNonNullElse(text, ""));
    }

    public boolean mayHavePreview() {
        return kind == EntryKind.ATTACHMENT && Previews.isNamedLikeAPicture(String.valueOf(fileName));
    }

    /** The description of a complaint that was merged into this one is past correcting. */
    public boolean canBeCorrected() {
        return options.written() && stands() && (kind != EntryKind.DESCRIPTION || mergedFrom == null);
    }

    /** Marks each entry that a later one of the same list corrects, and no other. The list is oldest first. */
    public static List<EntryView> withCorrections(List<EntryView> entries) {
        Map<UUID, UUID> latest = new HashMap<>();
        entries.forEach(entry -> latest.put(entry.firstVersion, entry.id));
        return entries.stream()
                .map(entry -> entry.replacedBy(latest.getOrDefault(entry.firstVersion, entry.id)))
                .toList();
    }

    private EntryView replacedBy(UUID latest) {
        return new EntryView(
                id,
                complaint,
                kind,
                owner,
                readers,
                text,
                fileName,
                fileSize,
                sha256,
                at,
                person,
                recordedBy,
                letterOn,
                typedBy,
                corrects,
                latest.equals(id) ? null : latest,
                firstVersion,
                latest.equals(id) ? leftWithEarlier : List.of(),
                mergedFrom,
                victim,
                unprotected,
                headline,
                options);
    }

    /**
     * What the reader can do with it.
     *
     * @param written whether the reader owns it, or typed it for its owner
     * @param consents shown to the owner and to administrations, by operator's code or {@code named-operators}
     */
    public record Options(
            boolean ours,
            @JsonIgnore boolean written,
            boolean downloadable,
            List<Organisation> canPassTo,
            List<Organisation> canRecallFrom,
            List<Organisation> canAskConsentFor,
            List<Organisation> canConsentFor,
            boolean canConsentInAdvance,
            List<String> canDeclineFor,
            Map<String, Consent> consents) {
        public boolean hasConsentInAdvance() {
            return consents.getOrDefault(OrganisationAdministration.NAMED_OPERATORS, Consent.DECLINED)
                    .allows();
        }

        /** The operators for which the reader's consent is asked. */
        @JsonIgnore
        public List<Organisation> asked() {
            return canConsentFor.stream()
                    .filter(operator -> consents.get(operator.code()) == Consent.REQUESTED)
                    .toList();
        }
    }
}

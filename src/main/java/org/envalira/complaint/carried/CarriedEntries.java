package org.envalira.complaint.carried;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.envalira.audit.Action;
import org.envalira.complaint.view.AffectedCarrier;
import org.envalira.complaint.view.Consent;
import org.envalira.complaint.view.EntryKind;
import org.jspecify.annotations.Nullable;

/**
 * The entries that the other administration reads.
 *
 * @param own those of the sender's country
 * @param held those of the receiver's country that the sender has
 * @param gone those of the sender's country that the receiver once had, and that were recalled or erased
 */
public record CarriedEntries(List<Own> own, List<Held> held, List<UUID> gone) {
    public static final CarriedEntries NONE = new CarriedEntries(List.of(), List.of(), List.of());

    /**
     * An entry of the sender's country.
     *
     * @param files each part, whether or not its bytes are in this parcel
     * @param withheld the original, if it stays with its owner
     * @param readers those in the sender's country, and those in the receiver's that get it from there; true where a step gave it
     * @param recalls from operators in the receiver's country
     */
    public record Own(
            UUID id,
            EntryKind kind,
            String owner,
            Instant at,
            String text,
            @Nullable String fileName,
            @Nullable String headline,
            @Nullable UUID corrects,
            @Nullable AffectedCarrier victim,
            @Nullable String recordedBy,
            @Nullable LocalDate letterOn,
            @Nullable String typedBy,
            List<Part> files,
            @Nullable Part withheld,
            Map<String, Boolean> readers,
            Map<String, Consent> consents,
            List<Deed> recalls) {}

    public record Part(String name, long size, String sha256) {}

    /**
     * An entry of the receiver's country that the sender holds.
     *
     * @param readers in the sender's country
     * @param requests for consent that are open
     * @param openings what its owner's log shows of the sender's country
     */
    public record Held(UUID id, List<String> readers, List<Deed> requests, List<Deed> openings) {}

    /** Something that was done with an entry. It is about an organisation, or names the kind of export. */
    public record Deed(
            Action action, String organisation, @Nullable String about, Instant at) {}
}

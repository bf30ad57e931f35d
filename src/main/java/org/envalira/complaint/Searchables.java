package org.envalira.complaint;

import jakarta.persistence.EntityManager;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.search.IndexSource;
import org.envalira.complaint.search.SearchableFiles;
import org.envalira.complaint.search.SearchableText;
import org.envalira.complaint.view.AffectedCarrier;
import org.envalira.complaint.view.ComplaintDetails;
import org.envalira.complaint.view.EntryKind;
import org.envalira.files.SealedFiles;
import org.envalira.input.Upload;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What can be searched of a complaint and its entries, as plain values for the index. */
@Component
@RequiredArgsConstructor
class Searchables implements IndexSource {
    private final Complaints complaints;
    private final EntryParts parts;
    private final SealedFiles files;
    private final EntityManager entities;
    private final JdbcClient database;

    static SearchableText of(Complaint complaint, ComplaintDetails subject) {
        return SearchableText.ofSummary(
                complaint.id(),
                joined(
                        complaint.reference(),
                        subject.title(),
                        subject.place(),
                        subject.harm().code(),
                        subject.technology().code(),
                        subject.band()));
    }

    /** A party's own reference. It is no entry, so it stands under a serial that none has. */
    static SearchableText ofReference(Complaint complaint, String organisation, @Nullable String reference) {
        boolean administration = organisation.equals(complaint.home()) || organisation.equals(complaint.neighbour());
        return new SearchableText(
                complaint.id(),
                organisation.equals(complaint.neighbour()) ? -2 : -1,
                administration ? List.of(complaint.home(), complaint.neighbour()) : List.of(organisation),
                joined(reference));
    }

    static SearchableText of(Entry entry) {
        AffectedCarrier victim = entry.victim();
        return new SearchableText(
                entry.complaintId(),
                entry.serial(),
                entry.readers().keySet(),
                victim == null
                        ? joined(entry.text(), entry.fileName())
                        : joined(entry.text(), victim.channel(), victim.code(), victim.effect()));
    }

    SearchableFiles filesOf(Complaint complaint, Entry entry) {
        Entry.Part sent = entry.kind() == EntryKind.ATTACHMENT ? entry.parts().get(Entry.ORIGINAL) : null;
        return new SearchableFiles(
                entry.complaintId(),
                entry.serial(),
                entry.kind(),
                entry.owner(),
                entry.readers().keySet(),
                sent == null
                        ? null
                        : new Upload(String.valueOf(entry.fileName()), sent.size(), () -> files.open(sent.fileId())),
                reader -> parts.readBy(reader, complaint, entry));
    }

    private static String joined(@Nullable Object... texts) {
        return Arrays.stream(texts)
                .filter(Objects::nonNull)
                .map(String::valueOf)
                .collect(Collectors.joining(" "));
    }

    @Override
    public Optional<Found> find(long entrySerial) {
        return Optional.ofNullable(entities.find(Entry.class, entrySerial)).map(entry -> {
            Complaint complaint = entities.find(Complaint.class, entry.complaintId());
            return new Found(of(complaint, complaint.subject()), of(entry), filesOf(complaint, entry));
        });
    }

    /** A merge may move it before the lock is had. */
    @Override
    public Optional<Found> locked(long entrySerial) {
        Optional<Long> id = complaintOf(entrySerial);
        id.ifPresent(held -> complaints.lock(entities.find(Complaint.class, held)));
        return complaintOf(entrySerial).equals(id) ? find(entrySerial) : locked(entrySerial);
    }

    private Optional<Long> complaintOf(long serial) {
        return database.sql("select complaint_id from entry where serial = ?")
                .param(serial)
                .query(Long.class)
                .optional();
    }
}

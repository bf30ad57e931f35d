package org.envalira.complaint;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.MapKeyColumn;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.envalira.complaint.view.AffectedCarrier;
import org.envalira.complaint.view.Consent;
import org.envalira.complaint.view.EntryKind;
import org.envalira.crypto.Digests;
import org.envalira.directory.Actor;
import org.jspecify.annotations.Nullable;

/** Something that a party added. Its content never changes; who reads it does. */
@Entity
class Entry {
    static final String ORIGINAL = "original";

    /** A file in the vault. */
    @Embeddable
    record Part(UUID fileId, long size, String sha256) {}

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long serial;

    UUID id = UUID.randomUUID();
    long complaintId;

    /** The reference of the complaint that it was added to. A merge moves it to another. */
    String origin;

    @Enumerated(EnumType.STRING)
    EntryKind kind;

    String owner;
    UUID accountId;
    /** The administration that recorded it from a letter, and that letter's date. */
    @Nullable
    String recordedBy;

    @Nullable
    LocalDate letterOn;

    Instant at;
    String text;

    @Nullable
    String fileName;

    boolean shareOriginal;

    @Nullable
    String headline;

    @Nullable
    UUID corrects;

    @Embedded
    @Nullable
    AffectedCarrier victim;

    @ElementCollection
    @CollectionTable(name = "entry_part", joinColumns = @JoinColumn(name = "entry_serial"))
    @MapKeyColumn(name = "name")
    Map<String, Part> parts = new HashMap<>();

    /** True for a reader that a step gave it to, and from which it cannot be recalled. */
    @ElementCollection
    @CollectionTable(name = "reader", joinColumns = @JoinColumn(name = "entry_serial"))
    @MapKeyColumn(name = "organisation")
    @Column(name = "by_step")
    Map<String, Boolean> readers = new HashMap<>();

    /** By operator's code, or for all named operators. A word about one operator overrides that about all. */
    @ElementCollection
    @CollectionTable(name = "consent", joinColumns = @JoinColumn(name = "entry_serial"))
    @MapKeyColumn(name = "operator")
    @Column(name = "state")
    @Enumerated(EnumType.STRING)
    Map<String, Consent> consents = new HashMap<>();

    protected Entry() {}

    Entry(Complaint complaint, EntryKind kind, String owner, Actor actor, String text, Instant at) {
        this.complaintId = complaint.id;
        this.origin = complaint.reference;
        this.kind = kind;
        this.owner = owner;
        this.accountId = actor.account();
        this.recordedBy = actor.author().recordedBy();
        this.letterOn = actor.letterOn();
        this.text = text;
        this.at = at;
        readers.put(owner, true);
    }

    Entry describing(AffectedCarrier carrier) {
        victim = carrier;
        return this;
    }

    Entry correcting(@Nullable Entry earlier) {
        corrects = earlier == null ? null : earlier.id;
        return this;
    }

    boolean isReadBy(String organisation) {
        return readers.containsKey(organisation);
    }

    /** A site check's original may hold subscribers' identifiers, so it stays with its owner unless that says otherwise. */
    boolean isDownloadableBy(String organisation) {
        return parts.containsKey(ORIGINAL) && (shareOriginal || owner.equals(organisation));
    }

    /** Of everything that must never change, for the log to vouch for. */
    String checksum() {
        return Digests.of(
                id,
                origin,
                kind.name(),
                owner,
                accountId,
                recordedBy,
                letterOn,
                at.toEpochMilli(),
                text,
                fileName,
                shareOriginal,
                headline,
                corrects,
                victim == null
                        ? null
                        : Digests.of(
                                victim.technology().name(),
                                victim.channel(),
                                victim.code(),
                                victim.latitude(),
                                victim.longitude(),
                                victim.firstSeenOn(),
                                victim.effect()),
                parts.entrySet().stream()
                        .map(part -> part.getKey() + " " + part.getValue().fileId() + " "
                                + part.getValue().sha256())
                        .sorted()
                        .collect(Collectors.joining(" ")));
    }
}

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
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import lombok.AccessLevel;
import lombok.Getter;
import org.envalira.complaint.carried.CarriedEntries;
import org.envalira.complaint.view.AffectedCarrier;
import org.envalira.complaint.view.Circumstances;
import org.envalira.complaint.view.Consent;
import org.envalira.complaint.view.EntryKind;
import org.envalira.crypto.Digests;
import org.envalira.directory.Actor;
import org.envalira.directory.OrganisationAdministration;
import org.jspecify.annotations.Nullable;

/** Something that a party added. Its content never changes; who reads it does. */
@Entity
@Getter(AccessLevel.PACKAGE)
class Entry {
    static final String ORIGINAL = "original";

    /** An encrypted file that belongs to the entry. */
    @Embeddable
    record Part(UUID fileId, long size, String sha256) {}

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long serial;

    private UUID id = UUID.randomUUID();
    private long complaintId;

    /** The reference of the complaint that it was added to. A merge moves it to another. */
    private String origin;

    @Enumerated(EnumType.STRING)
    private EntryKind kind;

    private String owner;
    private UUID accountId;
    /** The administration that recorded it from a letter, and that letter's date. */
    @Nullable
    private String recordedBy;

    @Nullable
    private LocalDate letterOn;

    /** The administration that typed it on its owner's behalf. The log vouches for that, as the author of its adding. */
    @Nullable
    private String typedBy;

    private Instant at;
    private String text;

    @Nullable
    private String fileName;

    private boolean shareOriginal = true;

    @Nullable
    private String headline;

    @Nullable
    private UUID corrects;

    @Embedded
    @Nullable
    private AffectedCarrier victim;

    /** Of an original that stays in its owner's installation. */
    @Nullable
    private Long withheldSize;

    @Nullable
    private String withheldSha256;

    @ElementCollection
    @CollectionTable(name = "entry_part", joinColumns = @JoinColumn(name = "entry_serial"))
    @MapKeyColumn(name = "name")
    private Map<String, Part> parts = new HashMap<>();

    /** True for a reader that a step gave it to, and from which it cannot be recalled. */
    @ElementCollection
    @CollectionTable(name = "reader", joinColumns = @JoinColumn(name = "entry_serial"))
    @MapKeyColumn(name = "organisation")
    @Column(name = "by_step")
    private Map<String, Boolean> readers = new HashMap<>();

    /** By operator's code, or for all named operators. A word about one operator overrides that about all. */
    @ElementCollection
    @CollectionTable(name = "consent", joinColumns = @JoinColumn(name = "entry_serial"))
    @MapKeyColumn(name = "operator")
    @Column(name = "state")
    @Enumerated(EnumType.STRING)
    private Map<String, Consent> consents = new HashMap<>();

    /** By operator: the account whose request for consent passes it on, once that is given. */
    @ElementCollection
    @CollectionTable(name = "pass_on_consent", joinColumns = @JoinColumn(name = "entry_serial"))
    @MapKeyColumn(name = "operator")
    @Column(name = "account_id")
    @Getter(AccessLevel.NONE)
    private Map<String, UUID> passOnConsent = new HashMap<>();

    /** Those that are no longer asked to pass it on. */
    @ElementCollection
    @CollectionTable(name = "kept_entry", joinColumns = @JoinColumn(name = "entry_serial"))
    @Column(name = "organisation")
    @Getter(AccessLevel.NONE)
    private Set<String> keptBy = new HashSet<>();

    protected Entry() {}

    Entry(Complaint complaint, EntryKind kind, String owner, Actor actor, String text, Instant at) {
        this.complaintId = complaint.id();
        this.origin = complaint.reference();
        this.kind = kind;
        this.owner = owner;
        this.accountId = actor.account();
        this.recordedBy = actor.author().recordedBy();
        this.letterOn = actor.letterOn();
        this.typedBy = owner.equals(actor.code()) ? null : actor.code();
        this.text = text;
        this.at = at;
        readers.put(owner, true);
    }

    /** As a parcel brings it. Its origin is the complaint that it came with, so that no other's reference shows. */
    Entry(Complaint complaint, Actor owner, CarriedEntries.Own told) {
        this(complaint, told.kind(), told.owner(), owner, told.text(), told.at());
        id = told.id();
        recordedBy = told.recordedBy();
        letterOn = told.letterOn();
        typedBy = told.typedBy();
        corrects = told.corrects();
        victim = told.victim();
        fileName = told.fileName();
        withheldSize = told.withheld() == null ? null : told.withheld().size();
        withheldSha256 = told.withheld() == null ? null : told.withheld().sha256();
    }

    Entry describing(AffectedCarrier carrier) {
        victim = carrier;
        return this;
    }

    Entry correcting(@Nullable Entry earlier) {
        corrects = earlier == null ? null : earlier.id;
        return this;
    }

    Map<String, Part> parts() {
        return Collections.unmodifiableMap(parts);
    }

    Map<String, Boolean> readers() {
        return Collections.unmodifiableMap(readers);
    }

    Map<String, Consent> consents() {
        return Collections.unmodifiableMap(consents);
    }

    /** Before it is stored. */
    Entry holding(WritesWithFiles.Stored stored) {
        EntryContent content = stored.content();
        fileName = content.original() == null ? fileName : content.original().name();
        shareOriginal = content.shareOriginal();
        headline = content.headline();
        parts.putAll(stored.parts());
        return this;
    }

    /** For good: it cannot be recalled from this reader. */
    EntryChange giveByStep(String reader) {
        return readers.put(reader, true) == null ? new EntryChange.Passed(reader, true) : new EntryChange.None();
    }

    /** For a correction of what a step gave the reader: for good too, but no step tells the reader of it. */
    EntryChange giveAsCorrection(String reader) {
        return readers.put(reader, true) == null ? new EntryChange.Passed(reader, false) : new EntryChange.None();
    }

    /** Those besides its owner that a step gave it to. */
    List<String> readersByStep() {
        return readers.keySet().stream()
                .filter(reader -> readers.getOrDefault(reader, false) && !reader.equals(owner))
                .sorted()
                .toList();
    }

    /** {@link SharingRules#pass} says whether that is allowed. */
    EntryChange passTo(String reader, boolean withStep) {
        if (readers.putIfAbsent(reader, false) != null) {
            return new EntryChange.None();
        }
        consents.remove(reader, Consent.REQUESTED);
        return new EntryChange.Passed(reader, withStep);
    }

    /** These organisations no longer read it, and nobody has consented for them. Gives those that did read it. */
    List<String> takeFrom(List<String> organisations) {
        organisations.forEach(consents::remove);
        organisations.forEach(passOnConsent::remove);
        List<String> lost = organisations.stream().filter(this::isReadBy).toList();
        lost.forEach(readers::remove);
        return lost;
    }

    void passOnConsent(String operator, UUID asker) {
        passOnConsent.put(operator, asker);
    }

    /** Whether it goes on by itself once there is consent for this operator, or for all. */
    boolean followsConsentFor(String operator) {
        return operator.equals(OrganisationAdministration.NAMED_OPERATORS)
                ? !passOnConsent.isEmpty()
                : passOnConsent.containsKey(operator);
    }

    /** The account that asked for it to go to the operator, if one did. The wish is then spent. */
    Optional<UUID> takeWishFor(String operator) {
        return Optional.ofNullable(passOnConsent.remove(operator));
    }

    EntryChange keep(String organisation) {
        return keptBy.add(organisation) ? new EntryChange.Kept() : new EntryChange.None();
    }

    boolean isKeptBy(String organisation) {
        return keptBy.contains(organisation);
    }

    /** Its owner's installation has none for this operator any more. */
    void forgetConsent(String operator) {
        consents.remove(operator);
    }

    void forgetConsents() {
        passOnConsent.clear();
        consents.clear();
    }

    /** A consent for all named operators answers each one's request. A refusal for all only takes back such a consent. */
    EntryChange setConsent(String operator, Consent consent, List<String> namedOperators) {
        int asked = Collections.frequency(consents.values(), Consent.REQUESTED);
        consents.put(operator, consent);
        if (consent == Consent.DECLINED) {
            passOnConsent.remove(operator);
        }
        if (operator.equals(OrganisationAdministration.NAMED_OPERATORS) && consent.allows()) {
            namedOperators.forEach(named -> consents.remove(named, Consent.REQUESTED));
        }
        consents.remove(OrganisationAdministration.NAMED_OPERATORS, Consent.DECLINED);
        return new EntryChange.ConsentChanged(
                operator, consent, Collections.frequency(consents.values(), Consent.REQUESTED) < asked);
    }

    EntryChange moveTo(Complaint complaint) {
        EntryChange moved = new EntryChange.Moved(complaintId);
        complaintId = complaint.id();
        return moved;
    }

    boolean isReadBy(String organisation) {
        return readers.containsKey(organisation);
    }

    /** A site check's original may hold subscribers' identifiers, so it stays with its owner unless that says otherwise. */
    boolean sharesOriginal() {
        return shareOriginal;
    }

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
                                        victim.effect())
                                + checksumOf(victim.circumstances()),
                parts.entrySet().stream()
                        .map(part -> part.getKey() + " " + part.getValue().fileId() + " "
                                + part.getValue().sha256())
                        .sorted()
                        .collect(Collectors.joining(" ")));
    }

    /** Empty without them, so that the checksums of release 0.1 still hold. */
    private static String checksumOf(@Nullable Circumstances answers) {
        return answers == null
                ? ""
                : Digests.of(
                        answers.occurrence(),
                        answers.fromHour(),
                        answers.untilHour(),
                        answers.severity(),
                        answers.bearingDeg(),
                        answers.ownEquipmentRuledOut());
    }
}

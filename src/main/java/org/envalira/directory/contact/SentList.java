package org.envalira.directory.contact;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OrderColumn;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import lombok.AccessLevel;
import lombok.Getter;
import org.envalira.directory.Organisations;
import org.jspecify.annotations.Nullable;

/** A country's contacts as its administration sent them. It never changes, except by being acknowledged. */
@Entity
@Getter(AccessLevel.PACKAGE)
class SentList {
    /** One contact on it. */
    @Embeddable
    record SentContact(
            UUID contactId, String organisation, @Embedded ContactDetails details) {
        ContactView view(Organisations organisations) {
            return ContactView.of(null, organisations.get(organisation), details, null);
        }
    }

    @Id
    private UUID id = UUID.randomUUID();

    private String country;
    private int number;
    private Instant sentAt;

    @Nullable
    private Instant acknowledgedAt;

    @ElementCollection
    @CollectionTable(name = "sent_contact", joinColumns = @JoinColumn(name = "list_id"))
    @OrderColumn(name = "position")
    private List<SentContact> lines = new ArrayList<>();

    protected SentList() {}

    SentList(String country, int number, Instant sentAt, List<SentContact> lines) {
        this.country = country;
        this.number = number;
        this.sentAt = sentAt;
        this.lines.addAll(lines);
    }

    /** It has the id that the paired installation gave it. */
    SentList knownAs(UUID given) {
        id = given;
        return this;
    }

    void acknowledge(Instant now) {
        acknowledgedAt = now;
    }
}

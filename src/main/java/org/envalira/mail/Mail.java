package org.envalira.mail;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.function.Function;
import lombok.AccessLevel;
import lombok.Getter;
import org.envalira.crypto.SealedColumn;
import org.envalira.parsing.Texts;
import org.jspecify.annotations.Nullable;

/** One message to one address. Its content is sealed, since an invitation holds a secret link. */
@Entity
@Getter(AccessLevel.PACKAGE)
class Mail {

    private static final Duration FIRST_PAUSE = Duration.ofSeconds(10);
    private static final Duration LONGEST_PAUSE = Duration.ofHours(1);
    private static final Duration REFUSALS_BORNE = Duration.ofDays(1);
    private static final int LONGEST_FAILURE = 300;

    @Id
    private UUID id = UUID.randomUUID();

    @Nullable
    private Long noticeId;

    @Nullable
    private String organisation;

    private String address;
    private byte[] content;

    @Enumerated(EnumType.STRING)
    private MailState state;

    private Instant writtenAt;
    private Instant dueAt;
    private int attempts;
    private boolean refused;

    @Nullable
    private String failure;

    @Enumerated(EnumType.STRING)
    @Nullable
    private MailFault fault;

    protected Mail() {}

    Mail(@Nullable String organisation, String address, Function<String, byte[]> sealed, MailState state, Instant now) {
        this.organisation = organisation;
        this.address = address;
        this.content = sealed.apply(purpose());
        this.state = state;
        this.writtenAt = now;
        this.dueAt = now;
    }

    final String purpose() {
        return SealedColumn.MAIL.purpose(id);
    }

    void sent() {
        attempts++;
        state = MailState.SENT;
        refused = false;
        failure = null;
        fault = null;
    }

    /** An outage is outlasted however long it is; what is refused is given up after a day. */
    void failed(String cause, MailFault fault, Instant now) {
        this.fault = fault;
        Duration pause = FIRST_PAUSE.multipliedBy(1L << Math.min(attempts++, 10));
        dueAt = now.plus(pause.compareTo(LONGEST_PAUSE) < 0 ? pause : LONGEST_PAUSE);
        refused = fault == MailFault.ADDRESS;
        failure = Texts.start(cause, LONGEST_FAILURE);
        if (fault.isRefusal() && now.isAfter(writtenAt.plus(REFUSALS_BORNE))) {
            state = MailState.REFUSED;
        }
    }

    void tellOf(@Nullable Long notice) {
        noticeId = notice;
    }

    void holdForDigest(Instant until) {
        state = MailState.DIGEST;
        dueAt = until;
    }
}

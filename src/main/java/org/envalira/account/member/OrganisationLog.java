package org.envalira.account.member;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.function.Function;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Colleagues;
import org.envalira.audit.Action;
import org.envalira.audit.Author;
import org.envalira.audit.LogRecord;
import org.envalira.audit.OrganisationRecords;
import org.envalira.directory.Actor;
import org.envalira.input.Ids;
import org.envalira.input.Listing;
import org.envalira.input.Paging;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What an organisation's people did, for its managers; and the server's own log, for the system administrator. */
@Service
@Transactional(readOnly = true)
@RequiredArgsConstructor
public class OrganisationLog {
    /**
     * A record. Its place in its chain is left out: the gaps would count what others did.
     *
     * @param person null for the server, and for the system administrator in an organisation's log
     * @param recordedBy the administration that recorded it from a letter of the organisation {@code actingFor}
     */
    public record LogLine(
            Instant at,
            Action action,
            @Nullable String person,
            @Nullable String recordedBy,
            @Nullable String actingFor,
            @Nullable String complaint,
            String subject,
            @Nullable String detail) {}

    private final OrganisationRecords records;
    private final Members members;

    public Listing<LogLine> counted(Actor actor, Paging paging) {
        return new Listing<>(of(actor, paging).items(), records.count(actor.author()));
    }

    /** The total is no count: it only shows whether there is another page. */
    public Listing<LogLine> of(Actor actor, Paging paging) {
        Function<LogRecord, LogLine> lines = linesFor(actor);
        return records.page(actor.author(), paging).map(lines);
    }

    public Stream<LogLine> all(Actor actor) {
        Function<LogRecord, LogLine> lines = linesFor(actor);
        return records.all(actor.author()).map(lines);
    }

    private Function<LogRecord, LogLine> linesFor(Actor actor) {
        if (!actor.isSystem()) {
            actor.requireManager();
        }
        Colleagues colleagues = members.colleaguesOf(actor);
        return record -> {
            Author author = record.author();
            String subject = record.fact().subject();
            return new LogLine(
                    record.at(),
                    record.fact().action(),
                    actor.account().equals(author.account()) ? actor.name() : colleagues.nameOf(author.account()),
                    author.recordedBy(),
                    author.recordedBy() == null ? null : author.organisation(),
                    record.reference(),
                    requireNonNullElse(colleagues.nameOf(Ids.parse(subject).orElse(null)), subject),
                    record.fact().detail());
        };
    }
}

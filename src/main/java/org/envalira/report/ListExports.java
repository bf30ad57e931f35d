package org.envalira.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.account.member.OrganisationLog;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.complaint.Queue;
import org.envalira.complaint.queue.QueueFilters;
import org.envalira.complaint.view.ComplaintDetails;
import org.envalira.complaint.view.Summary;
import org.envalira.complaint.view.Timing;
import org.envalira.directory.Actor;
import org.envalira.directory.contact.ContactView;
import org.envalira.directory.contact.Contacts;
import org.envalira.directory.contact.VCards;
import org.envalira.input.Download;
import org.envalira.input.Input;
import org.envalira.language.Words;
import org.envalira.table.Spreadsheet;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Lists for a spreadsheet or an address book. That one was made is logged. */
@Service
@Transactional
@RequiredArgsConstructor
public class ListExports {
    private static final List<String> COMPLAINT_COLUMNS = List.of(
            "reference",
            "title",
            "state",
            "complainant",
            "parties",
            "harm",
            "technology",
            "band",
            "place",
            "notifiedOn",
            "deadline",
            "endedOn",
            "overdue",
            "late",
            "escalationLevel",
            "waitingOn",
            "covered");
    private static final List<String> CONTACT_COLUMNS =
            List.of("organisation", "name", "function", "email", "phone", "language", "level");

    private static final List<String> LOG_COLUMNS =
            List.of("time", "action", "person", "letterFrom", "recordedBy", "reference", "subject", "detail");

    private final Queue queue;
    private final Contacts contacts;
    private final Words words;
    private final AuditLog log;
    private final OrganisationLog organisationLog;

    public Download complaints(Actor actor, Input<QueueFilters> filters, String type) {

        return table(
                actor,
                type,
                "complaints",
                COMPLAINT_COLUMNS,
                queue.all(actor, filters).map(this::row));
    }

    private List<@Nullable Object> row(Summary complaint) {
        ComplaintDetails subject = complaint.subject();
        Timing timing = complaint.timing();
        return Arrays.<@Nullable Object>asList(
                complaint.reference(),
                subject.title(),
                words.of(complaint.state()),
                complaint.complainant(),
                words.of(complaint.parties()),
                words.of(subject.harm()),
                words.of(subject.technology()),
                subject.band(),
                subject.place(),
                timing.notifiedOn(),
                timing.deadline(),
                timing.endedOn(),
                yesOrNo(timing.overdue()),
                yesOrNo(timing.late()),
                timing.escalationLevel(),
                words.of(complaint.turn().waitingOn()),
                complaint.covered() == null ? null : yesOrNo(complaint.covered()));
    }

    private String yesOrNo(boolean value) {
        return words.say(value ? "word.yes" : "word.no");
    }

    public Download log(Actor actor, String type) {
        return table(
                actor,
                type,
                "log",
                LOG_COLUMNS,
                organisationLog
                        .all(actor)
                        .map(line -> Arrays.<@Nullable Object>asList(
                                line.at(),
                                words.of(line.action()),
                                line.person(),
                                line.actingFor(),
                                line.recordedBy(),
                                line.complaint(),
                                line.subject(),
                                line.detail())));
    }

    public Download contacts(Actor actor, String type) {
        return table(
                actor,
                type,
                "contacts",
                CONTACT_COLUMNS,
                contacts.visibleTo(actor).stream()
                        .map(contact -> Arrays.<@Nullable Object>asList(
                                contact.organisation(),
                                contact.name(),
                                contact.function(),
                                contact.email(),
                                contact.phone(),
                                contact.language(),
                                contact.level())));
    }

    public Download vCards(Actor actor) {
        List<ContactView> visible = contacts.visibleTo(actor);
        log.record(actor.author(), AuditFact.of(Action.EXPORTED, "contacts", "vcf"));
        return new Download("contacts.vcf", "text/vcard;charset=UTF-8", target -> VCards.write(visible, target));
    }

    /** The columns are named by their labels' keys. */
    Download table(Actor actor, String type, String name, List<String> columns, Stream<List<@Nullable Object>> rows) {
        log.record(actor.author(), AuditFact.of(Action.EXPORTED, name, type));
        return Spreadsheet.of(type)
                .file(
                        name,
                        columns.stream()
                                .map(column -> words.say("label." + column))
                                .toList(),
                        rows);
    }
}

package org.envalira.report;

import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.account.member.OrganisationLog;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.complaint.EntryQueries;
import org.envalira.complaint.Queue;
import org.envalira.complaint.queue.QueueFilters;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.ComplaintDetails;
import org.envalira.complaint.view.Summary;
import org.envalira.complaint.view.Timing;
import org.envalira.directory.Actor;
import org.envalira.directory.Borders;
import org.envalira.directory.contact.ContactView;
import org.envalira.directory.contact.Contacts;
import org.envalira.directory.contact.VCards;
import org.envalira.input.Download;
import org.envalira.input.Input;
import org.envalira.language.Phrase;
import org.envalira.language.Words;
import org.envalira.sitecheck.Explanations;
import org.envalira.sitecheck.FollowedCell;
import org.envalira.sitecheck.FollowedCells;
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
            "covered",
            "ourReference",
            "theirReference",
            "assignee",
            "namedOperators",
            "worstCell",
            "excessDb",
            "progress",
            "forwardedOn",
            "repliedOn",
            "remediedOn",
            "remedy",
            "outcome",
            "expectedOn",
            "lastAction",
            "lastActionOn");
    private static final List<String> CONTACT_COLUMNS =
            List.of("organisation", "name", "function", "email", "phone", "language", "level");

    private static final List<String> LOG_COLUMNS =
            List.of("time", "action", "person", "letterFrom", "recordedBy", "reference", "subject", "detail");

    private final Borders borders;
    private final Queue queue;
    private final FollowedCells cells;
    private final Explanations explanations;
    private final Clock clock;
    private final Contacts contacts;
    private final Words words;
    private final AuditLog log;
    private final OrganisationLog organisationLog;

    public Download complaints(Actor actor, Input<QueueFilters> filters, String type) {

        boolean several = borders.areSeveral(actor);
        List<String> columns = Stream.concat(
                        COMPLAINT_COLUMNS.stream(), Stream.of("border").filter(last -> several))
                .toList();
        return table(
                actor,
                type,
                "complaints",
                columns,
                queue.all(actor, filters).map(whole -> row(actor, whole).subList(0, columns.size())));
    }

    private List<@Nullable Object> row(Actor actor, EntryQueries.Whole whole) {
        Summary complaint = whole.complaint().summary();
        CaseProgress progress = CaseProgress.of(
                whole.complaint(),
                whole.entries(),
                cells.of(actor, whole.complaint(), whole.entries()),
                clock.getZone());
        FollowedCell worst = progress.worst();
        ComplaintDetails subject = complaint.subject();
        Timing timing = complaint.timing();
        return Arrays.<@Nullable Object>asList(
                complaint.reference(),
                subject.title(),
                words.of(complaint.state()),
                complaint.complainant(),
                words.of(complaint.parties()),
                words.of(subject.harm()),
                subject.technology().name(),
                subject.band(),
                subject.place(),
                timing.notifiedOn(),
                timing.deadline(),
                timing.endedOn(),
                yesOrNo(timing.overdue()),
                yesOrNo(timing.late()),
                timing.escalationLevel(),
                words.of(complaint.turn().waitingOn()),
                complaint.covered() == null ? null : yesOrNo(complaint.covered()),
                complaint.agenda().ourReference(),
                complaint.agenda().theirReference(),
                whole.colleagues().nameOf(complaint.assignee()),
                words.of(complaint.blamed().stream()
                        .map(operator -> complaint
                                .agenda()
                                .replyOf(operator)
                                .<Object>map(reply -> Phrase.of("event.value", operator.toString(), reply.finding()))
                                .orElse(operator))
                        .toList()),
                worst == null ? null : words.say(explanations.name(worst.cell())),
                worst == null ? null : worst.first().margin(),
                worst == null ? null : words.of(worst.progress()),
                progress.dayOf(Step.FORWARD),
                progress.dayOf(Step.REPLY),
                progress.dayOf(Step.REPORT_REMEDY),
                progress.remedy(),
                words.of(complaint.outcome()),
                complaint.agenda().expectedOn(),
                words.say(progress.lastAction().sentence()),
                progress.dayOf(progress.lastAction()),
                words.say("country." + complaint.otherAdministration().country()));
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

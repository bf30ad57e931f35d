package org.envalira.complaint;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Colleagues;
import org.envalira.account.Presences;
import org.envalira.account.member.Members;
import org.envalira.agreement.Versions;
import org.envalira.complaint.step.Side;
import org.envalira.complaint.step.State;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.Agenda;
import org.envalira.complaint.view.ComplaintDetails;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.complaint.view.FromRegister;
import org.envalira.complaint.view.HistoryLineView;
import org.envalira.complaint.view.OperatorReply;
import org.envalira.complaint.view.Reference;
import org.envalira.complaint.view.Summary;
import org.envalira.complaint.view.Task;
import org.envalira.complaint.view.Turn;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Makes the view of a complaint that one organisation may see. */
@Component
@RequiredArgsConstructor
class ComplaintViews {
    private final Complaints complaints;
    private final Organisations organisations;
    private final Versions versions;
    private final Members members;
    private final Presences presences;
    private final Moment.Source time;

    ComplaintView view(Actor actor, Complaint complaint) {
        return view(actor, complaint, members.colleaguesOf(actor));
    }

    List<ComplaintView> views(Actor actor, List<Complaint> all) {
        Colleagues colleagues = members.colleaguesOf(actor);
        return all.stream().map(complaint -> view(actor, complaint, colleagues)).toList();
    }

    ComplaintView view(Actor actor, Complaint complaint, Colleagues colleagues) {
        Moment now = time.now();
        return new ComplaintView(
                summary(actor, complaint, now),
                Arrays.stream(Step.values())
                        .filter(step -> actor.isHandler()
                                && Turns.obstacleTo(complaint, step, actor.code(), now.dayFor(actor), now)
                                        .isEmpty())
                        .toList(),
                history(actor, complaint, colleagues),
                ifVisible(actor, complaint.mergedInto()),
                ifVisible(actor, complaint.recurrenceOf()),
                complaint.state() == State.RESOLVED ? complaint.deadline().reopenUntil(now) : null);
    }

    @Nullable
    String ifVisible(Actor actor, @Nullable String reference) {
        return reference != null
                        && complaints.find(actor, Reference.of(reference)).isPresent()
                ? reference
                : null;
    }

    Summary summary(Actor actor, Complaint complaint, Moment now) {
        Party own = complaint.party(actor.code());
        ComplaintDetails subject = complaint.subject();
        return new Summary(
                complaint.reference(),
                subject,
                complaint.state(),
                complaint.outcome(),
                complaint.deadline().timing(now),
                organisations.get(complaint.complainant()),
                named(complaint.chainKnownTo(actor.code())),
                organisations.get(complaint.neighbour()),
                own.side(),
                turn(actor.code(), complaint, now),
                agenda(actor.code(), complaint, now),
                own.assignee(),
                Optional.ofNullable(subject.band())
                        .filter(band -> complaint.furtherBorder() == null)
                        .map(band -> versions.nearest(complaint.deadline().notifiedOn())
                                .knownBands()
                                .isCovered(subject.technology(), band))
                        .orElse(null),
                Optional.ofNullable(complaint.registerFacts())
                        .map(facts -> FromRegister.of(facts, organisations::get, own.side() != Side.NAMED))
                        .orElse(null));
    }

    private Agenda agenda(String reader, Complaint complaint, Moment now) {
        Party own = complaint.party(reader);
        List<OperatorReply> replies = complaint.on(Side.NAMED).stream()
                .filter(code -> own.side() == Side.NEIGHBOUR || code.equals(reader))
                .flatMap(code -> Stream.ofNullable(complaint.party(code).finding())
                        .map(finding -> new OperatorReply(
                                organisations.get(code),
                                finding,
                                complaint.party(code).expectedOn())))
                .toList();
        return new Agenda(
                Stream.concat(
                                Turns.tasksOf(complaint, reader, now).stream(),
                                named(Turns.toWriteTo(complaint, reader, presences::of)).stream()
                                        .map(addressee -> new Task(Task.TaskKind.WRITE, 1, addressee)))
                        .toList(),
                complaint.standing().expectedOn(),
                own.ownReference(),
                own.side().isOperator() || !complaint.isForwarded()
                        ? null
                        : complaint
                                .party(own.side() == Side.HOME ? complaint.neighbour() : complaint.home())
                                .ownReference(),
                replies,
                own.chores().consentPending());
    }

    private Turn turn(String reader, Complaint complaint, Moment now) {
        Party own = complaint.party(reader);
        Map<String, Integer> days = new LinkedHashMap<>();
        (own.side() == Side.NAMED ? List.of(reader) : complaint.chain())
                .forEach(code -> days.put(code, complaint.party(code).daysAwaitedBy(now.today())));
        if (own.side() == Side.NAMED && own.awaitedSince() == null && complaint.state() == State.INVESTIGATING) {
            // Whether the administration is waited on, and since when, depends on the competitors.
            return new Turn(named(complaint.on(Side.NEIGHBOUR)), null, null, false, false, false, days);
        }
        List<String> awaited = complaint.chainKnownTo(reader).stream()
                .filter(code -> complaint.party(code).awaitedSince() != null)
                .toList();
        return new Turn(
                named(awaited),
                earliest(complaint, awaited, party -> party.awaitedSince()),
                earliest(complaint, awaited, party -> party.answerBy()),
                own.awaitedSince() != null,
                Turns.awaitsPlanFrom(complaint, reader, now),
                own.side() == Side.NEIGHBOUR && own.awaitedSince() != null && Turns.remedyFailed(complaint),
                days);
    }

    private static @Nullable LocalDate earliest(
            Complaint complaint, List<String> parties, Function<Party, @Nullable LocalDate> date) {
        return parties.stream()
                .flatMap(code -> Stream.ofNullable(date.apply(complaint.party(code))))
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    private List<HistoryLineView> history(Actor actor, Complaint complaint, Colleagues colleagues) {
        List<HistoryLineView> history = new ArrayList<>();
        Set<Integer> crossed = HistoryLine.crossedIn(complaint.history());
        for (int position = 0; position < complaint.history().size(); position++) {
            HistoryLine event = complaint.history().get(position);
            // An old value may have been taken out so that it would not cross the border.
            boolean witness = position >= complaint.party(actor.code()).joinedAfter();
            if (complaint.mayKnowOf(actor.code(), event.operator())) {
                history.add(new HistoryLineView(
                        event.step(),
                        organisations.get(event.organisation()),
                        event.at(),
                        event.onBehalf() ? organisations.get(complaint.complainant()) : null,
                        event.operator() == null ? null : organisations.get(event.operator()),
                        colleagues.nameOf(event.accountId()),
                        event.recordedBy() == null ? null : organisations.get(event.recordedBy()),
                        complaint.letters().of(position),
                        event.shownField(),
                        witness ? event.oldValue() : null,
                        witness ? event.newValue() : null,
                        crossed.contains(position),
                        event.entryId()));
            }
        }
        return history;
    }

    List<Organisation> named(List<String> codes) {
        return codes.stream().map(organisations::get).toList();
    }
}

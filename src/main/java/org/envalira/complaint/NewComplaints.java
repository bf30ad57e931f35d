package org.envalira.complaint;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Presences;
import org.envalira.agreement.Versions;
import org.envalira.complaint.request.Description;
import org.envalira.complaint.request.NewComplaint;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.AffectedCarrier;
import org.envalira.complaint.view.ComplaintDetails;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.directory.BorderView;
import org.envalira.directory.Borders;
import org.envalira.directory.OrganisationAdministration;
import org.envalira.directory.Organisations;
import org.envalira.input.Faults;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.language.Phrase;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** An operator reports a complaint, or its administration logs it. */
@Service
@RequiredArgsConstructor
public class NewComplaints {
    /** A report whose values have been checked. */
    private record Checked(
            NewComplaint request,
            String complainant,
            BorderView border,
            LocalDate notifiedOn,
            ComplaintDetails details,
            AffectedCarrier carrier,
            @Nullable Complaint earlier) {}

    /** What the form starts with when an ended complaint is reported again. */
    public record Recurrence(
            Reference recurrenceOf,
            String complainant,
            String border,
            ComplaintDetails details,
            @Nullable Description description) {}

    private final Presences presences;
    private final Complaints complaints;
    private final Entries entries;
    private final EntryWriter writer;
    private final Steps steps;
    private final ComplaintRecorder recorder;

    private final ComplaintViews views;
    private final Organisations organisations;
    private final Borders borders;

    private final Moment.Source time;
    private final WritesWithFiles writes;
    private final Versions versions;

    /** Refuses what {@link #report} would, so that nobody waits for a file to be read in vain. */
    public <T extends Record, R> R valid(
            Actor actor, Input<T> input, Function<T, NewComplaint> complaint, BiFunction<T, Faults, R> rules) {
        actor.requireHandler();
        return writes.check(() -> input.valid((request, faults) -> {
            check(actor, complaint.apply(request), time.now(), faults);
            return rules.apply(request, faults);
        }));
    }

    /** With all of its evidence, or not at all. An operator's goes to its administration. */
    public ComplaintView report(Actor actor, Input<NewComplaint> input, List<EntryContent> evidence) {
        actor.requireHandler();
        return writes.write(evidence, stored -> views.view(actor, open(actor, input, stored)));
    }

    Complaint open(Actor actor, Input<NewComplaint> input, List<WritesWithFiles.Stored> evidence) {
        if (presences.of(actor.code()).paired()) {
            throw Refusal.conflict("pairing.speaks-for-itself", actor.organisation());
        }
        Moment now = time.now();
        String country = actor.organisation().country();
        Checked report = input.valid((request, faults) -> check(actor, request, now, faults));

        Complaint complaint = new Complaint(
                complaints.newReference(country, now.dayFor(actor).getYear()),
                report.details(),
                Origin.of(organisations.get(report.complainant()), report.border(), organisations),
                Deadline.from(report.notifiedOn(), borders.procedureOn(report.border(), report.notifiedOn())),
                now.dayFor(actor),
                now);
        complaint.recurs(report.earlier());
        complaints.add(complaint);
        recorder.record(actor, complaint, new Change.Opened());

        Entry description = new Entry(
                        complaint,
                        EntryKind.DESCRIPTION,
                        report.complainant(),
                        actor,
                        report.request().description().description(),
                        now.instant())
                .describing(report.carrier());
        writer.store(actor, complaint, description);
        writer.giveByStep(actor, complaint, description, complaint.home());
        if (report.request().consentInAdvance()) {
            writer.consent(actor, complaint, description, OrganisationAdministration.NAMED_OPERATORS);
        }
        List<Entry> added = writer.storeAll(actor, complaint, evidence, now);
        for (Entry entry : added) {
            if (!actor.isAdministration()) {
                writer.passWithStep(actor, complaint, entry, complaint.home());
            }
            if (report.request().consentInAdvance()) {
                writer.consent(actor, complaint, entry, OrganisationAdministration.NAMED_OPERATORS);
            }
        }
        HistoryLine event = HistoryLine.of(Step.REPORT, actor, now)
                .onBehalf(actor.isAdministration())
                .withText(description.id());
        recorder.record(actor, complaint, complaint.addToHistory(event));
        if (report.request().forward()) {
            steps.takeBare(
                    actor,
                    complaint,
                    Step.FORWARD,
                    added.stream()
                            .filter(entry -> entry.kind() == EntryKind.SITE_CHECK)
                            .toList());
        }
        return complaint;
    }

    private Checked check(Actor actor, NewComplaint request, Moment now, Faults faults) {
        LocalDate day = now.dayFor(actor);
        String complainant = complainant(actor, request, faults);
        NoticeDates.check(request.notifiedOn(), /* loggedOn= */ day, actor.letter() != null, versions, faults);
        LocalDate notifiedOn = requireNonNullElse(request.notifiedOn(), day);
        BorderView border = borders.named(actor, request.border(), faults);
        versions.withdrawal()
                .filter(notice -> border.further() == null && notifiedOn.isAfter(notice.lastDay()))
                .ifPresent(notice -> {
                    throw Refusal.conflict(
                            "complaint.agreement-ended", organisations.get(notice.administration()), notice.lastDay());
                });
        AffectedCarrier carrier =
                request.description().carrier(request.details().technology(), versions.border(), now.today(), faults);
        ComplaintDetails details = request.details().checked(versions.latest().knownBands(), carrier.channel(), faults);
        if (request.consentInAdvance()
                && actor.isAdministration()
                && presences.of(complainant).here()) {
            faults.fault("consentInAdvance", "sharing.consents-itself", organisations.get(complainant));
        }
        Complaint earlier = faults.lookUp(
                "recurrenceOf",
                request.recurrenceOf(),
                reference -> complaints
                        .find(actor, reference)
                        .filter(other -> other.complainant().equals(complainant)
                                && Objects.equals(other.furtherBorder(), border.further())),
                Phrase.of("complaint.no-such-earlier"));
        return new Checked(request, complainant, border, notifiedOn, details, carrier, earlier);
    }

    private String complainant(Actor actor, NewComplaint request, Faults faults) {
        if (actor.isAdministration()) {
            if (organisations.operatorsBeside(actor.organisation()).isEmpty()
                    && actor.organisation().furtherBorder() != null) {
                faults.fault(
                        "complainant",
                        "border.no-operator-yet",
                        Phrase.of("country." + actor.organisation().country()));
            }
            faults.required("complainant", request.complainant());
            return requireNonNullElse(
                    faults.among(
                            "complainant",
                            request.complainant(),
                            organisations.operatorCodesBeside(actor.organisation())),
                    "");
        }
        faults.among("complainant", request.complainant(), List.of(actor.code()));
        if (request.notifiedOn() != null) {
            faults.fault("notifiedOn", "complaint.notified-by-operator");
        }
        return actor.code();
    }

    @Transactional(readOnly = true)
    public Recurrence again(Actor actor, Reference reference) {
        Complaint earlier = complaints.get(actor, reference);
        if (!earlier.party(actor.code()).side().isAtHome()) {
            throw Refusal.forbidden("step.not-yours", Step.REPORT);
        }
        Description latest = entries.of(actor, earlier).stream()
                .filter(entry -> entry.victim() != null && entry.origin().equals(earlier.reference()))
                .reduce((first, corrected) -> corrected)
                .map(entry -> Description.of(entry.text(), requireNonNull(entry.victim())))
                .orElse(null);
        return new Recurrence(
                Reference.of(earlier.reference()),
                earlier.complainant(),
                BorderView.codeBetween(organisations.get(earlier.home()), organisations.get(earlier.neighbour())),
                earlier.subject(),
                latest);
    }
}

package org.envalira.complaint;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Band;
import org.envalira.agreement.Versions;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.AffectedCarrier;
import org.envalira.complaint.view.ComplaintDetails;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.complaint.view.EntryKind;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.OrganisationAdministration;
import org.envalira.directory.Organisations;
import org.envalira.input.Form;
import org.envalira.input.Refusal;
import org.envalira.language.Phrase;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** An operator reports a complaint, or its administration logs it. */
@Service
@Transactional
public class NewComplaints {
    private final Complaints complaints;
    private final Entries entries;
    private final EntryWriter writer;
    private final ComplaintRecorder recorder;
    private final SearchIndex index;
    private final ComplaintViews views;
    private final Organisations organisations;
    private final Agreement agreement;

    private final Moment.Source time;
    private final Versions versions;

    NewComplaints(
            Complaints complaints,
            Entries entries,
            EntryWriter writer,
            ComplaintRecorder recorder,
            SearchIndex index,
            ComplaintViews views,
            Organisations organisations,
            Agreement agreement,
            Moment.Source time,
            Versions versions) {
        this.complaints = complaints;
        this.entries = entries;
        this.writer = writer;
        this.recorder = recorder;
        this.index = index;
        this.views = views;
        this.organisations = organisations;
        this.agreement = agreement;

        this.time = time;
        this.versions = versions;
    }

    public ComplaintView report(Actor actor, Form form) {
        actor.requireHandler();
        Moment now = time.now();
        String country = actor.organisation().country();
        String complainant = complainant(actor, form);
        LocalDate notifiedOn = requireNonNullElse(NoticeDates.from(form, now.today(), agreement), now.today());
        versions.withdrawal()
                .filter(notice -> notifiedOn.isAfter(notice.lastDay()))
                .ifPresent(notice -> {
                    throw Refusal.conflict(
                            "complaint.agreement-ended", organisations.get(notice.administration()), notice.lastDay());
                });
        ComplaintDetails typed = ComplaintDetails.from(form, agreement);
        form.require("description");
        String text = form.text("description");
        AffectedCarrier victim = AffectedCarrier.from(form, typed.technology(), versions.border(), now.today());
        ComplaintDetails subject = typed.inBand(band(typed, victim, form));
        boolean consent = form.flag("consentInAdvance");
        Complaint earlier = form.parsed(
                "recurrenceOf",
                reference -> complaints.find(actor, reference).filter(other -> other.complainant.equals(complainant)),
                Phrase.of("complaint.no-such-earlier"));
        form.check();

        String home = organisations.administrationOf(country).code();
        Complaint complaint = new Complaint(
                complaints.newReference(country, now.today().getYear()),
                subject,
                complainant,
                home,
                Deadline.from(notifiedOn, versions.nearest(notifiedOn).procedure()),
                now);
        complaint.recurrenceOf = earlier == null ? null : earlier.reference;
        complaints.add(complaint);
        index.indexSummary(complaint);
        recorder.begin(actor, complaint);

        Entry description = new Entry(complaint, EntryKind.DESCRIPTION, complainant, actor, text, now.instant());
        description.victim = victim;
        writer.store(actor, complaint, description, EntryContent.only(EntryKind.DESCRIPTION));
        writer.giveByStep(actor, complaint, description, home);
        if (consent) {
            writer.consent(actor, complaint, description, OrganisationAdministration.NAMED_OPERATORS);
        }
        HistoryLine event = HistoryLine.of(Step.REPORT, actor, now)
                .onBehalf(actor.isAdministration())
                .withText(description.id);
        recorder.record(actor, complaint, event);
        recorder.announce(complaint, event);
        return views.view(actor, complaint);
    }

    private String complainant(Actor actor, Form form) {
        if (actor.isAdministration()) {
            form.require("complainant");
            return requireNonNullElse(
                    form.oneOf(
                            "complainant",
                            organisations.operatorsOf(actor.organisation().country()).stream()
                                    .map(Organisation::code)
                                    .toList()),
                    "");
        }
        form.oneOf("complainant", List.of(actor.code()));
        if (!form.value("notifiedOn").isEmpty()) {
            form.fault("notifiedOn", "complaint.notified-by-operator");
        }
        return actor.code();
    }

    /** The channel gives the band; if both are given they must agree. */
    private @Nullable String band(ComplaintDetails subject, AffectedCarrier victim, Form form) {
        if (victim.channel() == null || form.hasFault("channel") || form.hasFault("technology")) {
            return subject.band();
        }
        String band = agreement
                .bandOfChannel(subject.technology(), victim.channel())
                .map(Band::code)
                .orElse(null);
        if (subject.band() != null && !subject.band().equals(band)) {
            form.fault("channel", "complaint.channel-not-in-band", String.valueOf(victim.channel()), subject.band());
        }
        return band;
    }

    /** What the form starts with when an ended complaint is reported again. */
    @Transactional(readOnly = true)
    public Form again(Actor actor, String reference) {
        Complaint earlier = complaints.get(actor, reference);
        if (!earlier.party(actor.code()).side.isAtHome()) {
            throw Refusal.forbidden("step.not-yours", Step.REPORT);
        }
        Form form = earlier.subject
                .asForm()
                .with("recurrenceOf", earlier.reference)
                .with("complainant", earlier.complainant);
        entries.of(actor, earlier).stream()
                .filter(entry -> entry.victim != null && entry.origin.equals(earlier.reference))
                .reduce((first, corrected) -> corrected)
                .ifPresent(description -> form.with("description", description.text)
                        .defaults(requireNonNull(description.victim).asForm()));
        return form;
    }
}

package org.envalira.demo;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.envalira.account.BorderSetup;
import org.envalira.account.member.DemoAccounts;
import org.envalira.complaint.Casework;
import org.envalira.complaint.EntryQueries;
import org.envalira.complaint.EntrySharing;
import org.envalira.complaint.NewComplaints;
import org.envalira.complaint.NewEntries;
import org.envalira.complaint.OutgoingLetters;
import org.envalira.complaint.Steps;
import org.envalira.complaint.request.Assignment;
import org.envalira.complaint.request.EscalationPlan;
import org.envalira.complaint.request.LetterSent;
import org.envalira.complaint.request.NewComplaint;
import org.envalira.complaint.request.NewNote;
import org.envalira.complaint.request.OwnReference;
import org.envalira.complaint.request.StepRequest;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.directory.Role;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.language.Coded;
import org.envalira.letter.DraftRequest;
import org.envalira.letter.IncomingLetters;
import org.envalira.letter.LetterDrafts;
import org.envalira.letter.LetterRequest;
import org.envalira.sitecheck.SiteChecks;
import org.envalira.sitecheck.request.NewSiteCheck;
import org.envalira.sitecheck.request.NewStations;
import org.envalira.sitecheck.station.Stations;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;

/** Plays one act of a story. */
@Component
@Profile("demo")
@RequiredArgsConstructor
class DemoActions {
    private final DemoAccounts accounts;
    private final NewComplaints newComplaints;
    private final Steps steps;
    private final Casework casework;
    private final EntrySharing sharing;
    private final Clock clock;
    private final NewEntries newEntries;
    private final EntryQueries entryQueries;
    private final SiteChecks siteChecks;
    private final Stations stations;
    private final MadeUpLogs logs;
    private final BorderSetup borders;
    private final LetterDrafts drafts;
    private final OutgoingLetters outgoing;
    private final IncomingLetters incoming;

    void addBorder(DemoScript.Act act) {
        Form form = new Form();
        requireNonNull(act.with()).forEach(form::with);
        borders.add(accounts.actor(act.by(), Role.MANAGER), Input.from(form, BorderSetup.BorderWithParties.class));
    }

    /** The references are by the stories' names; reporting adds one. A step's {@code entries} are given by their kind, and its {@code expectedOn} in days from then. */
    void play(String story, DemoScript.Act act, Map<String, String> references) {
        Actor actor = accounts.actor(act.by(), Role.HANDLER);
        Form form = new Form();
        Optional.ofNullable(act.with()).ifPresent(values -> values.forEach(form::with));
        if (form.has("expectedOn")) {
            form.with("expectedOn", LocalDate.now(clock).plusDays(Long.parseLong(form.value("expectedOn"))));
        }
        Reference reference = Reference.of(references.getOrDefault(story, ""));
        switch (act.what()) {
            case "report" ->
                references.put(
                        story,
                        newComplaints
                                .report(actor, Input.from(form, NewComplaint.class), List.of())
                                .reference());
            case "note" -> newEntries.note(actor, reference, Input.from(form, NewNote.class));
            case "station" -> stations.add(actor, reference, Input.from(form, NewStations.class));
            case "site-check" ->
                siteChecks.save(
                        actor,
                        reference,
                        Input.from(form.withUpload(logs.log(requireNonNull(act.drive()))), NewSiteCheck.class),
                        SiteChecks.UnknownDay.REMARK);
            case "assign" ->
                casework.assign(
                        actor,
                        reference,
                        Input.of(new Assignment(actor.account().toString())));
            case "refer" -> casework.refer(actor, reference, Input.from(form, OwnReference.class));
            case "pass-on" ->
                sharing.toPass(actor, casework.view(actor, reference).summary())
                        .forEach(stopped -> sharing.passOn(actor, stopped.entry()));
            case "write" ->
                outgoing.sent(
                        actor,
                        drafts.write(actor, reference, Input.from(form, DraftRequest.class))
                                .id(),
                        Input.from(new Form(), LetterSent.class));
            case "letter" ->
                references.put(
                        story,
                        incoming.record(
                                        actor,
                                        Input.from(
                                                form.with("on", LocalDate.now(clock))
                                                        .with(
                                                                "complaint",
                                                                references.getOrDefault(story, LetterRequest.NEW)),
                                                LetterRequest.class))
                                .reference());
            case "plan" -> casework.acknowledgeEscalation(actor, reference, Input.from(form, EscalationPlan.class));
            default -> {
                for (String field : List.of("entries", "askConsent")) {
                    form.with(
                            field,
                            entryQueries.entriesOf(actor, reference).stream()
                                    .filter(entry -> form.values(field)
                                            .contains(entry.kind().code()))
                                    .map(EntryView::id)
                                    .toList());
                }
                steps.take(
                        actor,
                        reference,
                        Coded.find(Step.class, act.what()).orElseThrow(),
                        Input.from(form.with("into", references.get(form.value("into"))), StepRequest.class));
            }
        }
    }
}

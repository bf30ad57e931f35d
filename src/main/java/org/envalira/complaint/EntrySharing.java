package org.envalira.complaint;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.request.ConsentRequest;
import org.envalira.complaint.request.OrganisationChoice;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.complaint.view.Consent;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.Reference;
import org.envalira.complaint.view.Summary;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.OrganisationAdministration;
import org.envalira.directory.OrganisationCode;
import org.envalira.directory.Organisations;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Passing an entry on, consenting to that, and recalling it. All of it stays possible after the complaint has ended. */
@Service
@Transactional
@RequiredArgsConstructor
public class EntrySharing {
    private final Complaints complaints;
    private final ComplaintViews complaintViews;
    private final Entries entries;
    private final EntryWriter writer;
    private final EntryViews views;
    private final ComplaintRecorder recorder;

    private final Organisations organisations;

    public EntryView pass(Actor actor, UUID id, Input<OrganisationChoice> input) {
        return change(
                actor, id, (complaint, entry) -> writer.pass(actor, complaint, entry, organisation(actor, input)));
    }

    public EntryView askConsent(Actor actor, UUID id, Input<ConsentRequest> input) {
        return change(
                actor,
                id,
                (complaint, entry) -> writer.askConsent(
                        actor,
                        complaint,
                        entry,
                        organisation(actor, input.narrowedTo(OrganisationChoice.class)),
                        input.valid().passOnConsent()));
    }

    /** Grants every open request that the actor can answer. */
    public ComplaintView consentToAll(Actor actor, Reference reference) {
        Complaint complaint = complaints.getForChange(actor, reference);
        actor.requireHandler();
        writer.consentToAll(actor, complaint);
        return complaintViews.view(actor, complaint);
    }

    /** An entry that has stopped with the reader, and whom it has yet to reach. */
    public record ToPass(UUID entry, List<Organisation> to, boolean needsConsent) {}

    @Transactional(readOnly = true)
    public List<ToPass> toPass(Actor actor, Summary summary) {
        if (!summary.agenda().has("pass")) {
            return List.of();
        }
        Complaint complaint = complaints.get(actor, Reference.of(summary.reference()));
        return entries.onward(complaint).stoppedWith(actor.code()).stream()
                .map(stopped -> new ToPass(
                        stopped.entry().id(),
                        complaintViews.named(stopped.to()),
                        stopped.to().stream()
                                .anyMatch(to -> new SharingRules(complaint, stopped.entry())
                                        .obstacleToPassing(actor.code(), to)
                                        .isPresent())))
                .toList();
    }

    /** To all that it has yet to reach. Where that takes its owner's consent, the consent is asked for, and it follows. */
    public EntryView passOn(Actor actor, UUID id) {
        return change(
                actor,
                id,
                (complaint, entry) -> entries.onward(complaint).stoppedWith(actor.code()).stream()
                        .filter(stopped -> stopped.entry().id().equals(id))
                        .findFirst()
                        .orElseThrow(() -> Refusal.conflict("sharing.nothing-to-pass"))
                        .to()
                        .forEach(to -> {
                            if (new SharingRules(complaint, entry)
                                    .obstacleToPassing(actor.code(), to)
                                    .isEmpty()) {
                                writer.pass(actor, complaint, entry, to);
                            } else {
                                writer.askConsent(actor, complaint, entry, to, true);
                            }
                        }));
    }

    /** The actor's organisation is no longer asked to pass it on. It still can. */
    public EntryView keep(Actor actor, UUID id) {
        return change(actor, id, (complaint, entry) -> writer.keep(actor, complaint, entry));
    }

    public EntryView consent(Actor actor, UUID id, Input<OrganisationChoice> input) {
        return change(actor, id, (complaint, entry) -> {
            if (writer.consentGivenBy(actor, complaint, entry).isEmpty()) {
                throw Refusal.forbidden("sharing.not-the-owner");
            }
            writer.consent(actor, complaint, entry, operator(actor, input));
        });
    }

    /** Declines a request, or takes back a consent that nobody has used yet. Who reads it already needs a recall. */
    public EntryView decline(Actor actor, UUID id, Input<OrganisationChoice> input) {
        return change(actor, id, (complaint, entry) -> {
            String operator = operator(actor, input);
            writer.requireConsenter(actor, complaint, entry, operator);
            if (entry.isReadBy(operator)) {
                throw Refusal.conflict("sharing.reads-already");
            }
            recorder.record(
                    actor, complaint, entry, new SharingRules(complaint, entry).setConsent(operator, Consent.DECLINED));
        });
    }

    public EntryView recall(Actor actor, UUID id, OrganisationCode reader) {
        return change(actor, id, (complaint, entry) -> {
            String from = organisations
                    .findFor(actor, reader.text())
                    .orElseThrow(Refusal::missing)
                    .code();
            if (!entry.owner().equals(actor.code())) {
                throw Refusal.forbidden("sharing.not-the-owner");
            }
            recorder.record(actor, complaint, entry, new SharingRules(complaint, entry).recall(from));
        });
    }

    private EntryView change(Actor actor, UUID id, BiConsumer<Complaint, Entry> change) {
        Entries.Locked held = entries.getForChange(actor, id);
        actor.requireHandler();
        change.accept(held.complaint(), held.entry());

        return views.view(actor, held.complaint(), held.entry());
    }

    private String operator(Actor actor, Input<OrganisationChoice> input) {
        return input.valid().organisation().text().equals(OrganisationAdministration.NAMED_OPERATORS)
                ? OrganisationAdministration.NAMED_OPERATORS
                : organisation(actor, input);
    }

    private String organisation(Actor actor, Input<OrganisationChoice> input) {
        return input.valid((choice, faults) ->
                        Optional.ofNullable(organisations.named(actor, "organisation", choice.organisation(), faults)))
                .orElseThrow()
                .code();
    }
}

package org.envalira.complaint;

import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.request.OrganisationChoice;
import org.envalira.complaint.view.Consent;
import org.envalira.complaint.view.EntryView;
import org.envalira.directory.Actor;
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
    private final Entries entries;
    private final EntryWriter writer;
    private final EntryViews views;
    private final ComplaintRecorder recorder;

    private final Organisations organisations;

    public EntryView pass(Actor actor, UUID id, Input<OrganisationChoice> input) {
        return change(actor, id, (complaint, entry) -> writer.pass(actor, complaint, entry, organisation(input)));
    }

    public EntryView askConsent(Actor actor, UUID id, Input<OrganisationChoice> input) {
        return change(actor, id, (complaint, entry) -> writer.askConsent(actor, complaint, entry, organisation(input)));
    }

    public EntryView consent(Actor actor, UUID id, Input<OrganisationChoice> input) {
        return change(actor, id, (complaint, entry) -> {
            if (writer.consentGivenBy(actor, complaint, entry).isEmpty()) {
                throw Refusal.forbidden("sharing.not-the-owner");
            }
            writer.consent(actor, complaint, entry, operator(input));
        });
    }

    /** Declines a request, or takes back a consent that nobody has used yet. Who reads it already needs a recall. */
    public EntryView decline(Actor actor, UUID id, Input<OrganisationChoice> input) {
        return change(actor, id, (complaint, entry) -> {
            String operator = operator(input);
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
            String from = organisations.existing(reader).code();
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

    private String operator(Input<OrganisationChoice> input) {
        return input.valid().organisation().text().equals(OrganisationAdministration.NAMED_OPERATORS)
                ? OrganisationAdministration.NAMED_OPERATORS
                : organisation(input);
    }

    private String organisation(Input<OrganisationChoice> input) {
        return input.valid((choice, faults) ->
                        Optional.ofNullable(organisations.named("organisation", choice.organisation(), faults)))
                .orElseThrow()
                .code();
    }
}

package org.envalira.complaint;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiConsumer;
import lombok.RequiredArgsConstructor;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.complaint.request.OrganisationChoice;
import org.envalira.complaint.view.Consent;
import org.envalira.complaint.view.EntryView;
import org.envalira.directory.Actor;
import org.envalira.directory.OrganisationAdministration;
import org.envalira.directory.OrganisationCode;
import org.envalira.directory.Organisations;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.notification.NoticeKind;
import org.envalira.notification.Notices;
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
    private final Notices notices;
    private final Organisations organisations;
    private final QueueIndex queues;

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
            String operator = operator(input);
            answering(
                    actor,
                    complaint,
                    entry,
                    "notice.consent-granted",
                    () -> writer.consent(actor, complaint, entry, operator));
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
            answering(
                    actor,
                    complaint,
                    entry,
                    "notice.consent-declined",
                    () -> entry.consents.put(operator, Consent.DECLINED));
            entry.consents.remove(OrganisationAdministration.NAMED_OPERATORS, Consent.DECLINED);
            recorder.log(actor, complaint, AuditFact.of(Action.CONSENT_DECLINED, entry.id, operator));
        });
    }

    /** If that settles a request, the administrations that read the entry are told. */
    private void answering(Actor actor, Complaint complaint, Entry entry, String key, Runnable answer) {
        int asked = Collections.frequency(entry.consents.values(), Consent.REQUESTED);
        answer.run();
        if (Collections.frequency(entry.consents.values(), Consent.REQUESTED) < asked) {
            complaint.chain().stream()
                    .filter(party -> !complaint.party(party).side.isOperator()
                            && entry.isReadBy(party)
                            && !party.equals(actor.code()))
                    .forEach(party -> recorder.tellOfEntry(actor, complaint, entry, party, NoticeKind.CONSENT, key));
        }
    }

    public EntryView recall(Actor actor, UUID id, OrganisationCode reader) {
        return change(actor, id, (complaint, entry) -> {
            String from = organisations.existing(reader).code();
            if (!entry.owner.equals(actor.code())) {
                throw Refusal.forbidden("sharing.not-the-owner");
            }
            Set<String> consented = Set.copyOf(entry.consents.keySet());
            List<String> losers = writer.recall(complaint, entry, from);
            for (String loser : losers) {
                notices.withdraw(loser, entry.id);
                recorder.log(actor, complaint, AuditFact.of(Action.RECALLED, entry.id, loser));
            }
            if (losers.isEmpty() && !consented.equals(entry.consents.keySet())) {
                recorder.log(actor, complaint, AuditFact.of(Action.RECALLED, entry.id, from));
            }
        });
    }

    private EntryView change(Actor actor, UUID id, BiConsumer<Complaint, Entry> change) {
        Entries.Locked held = entries.getForChange(actor, id);
        actor.requireHandler();
        change.accept(held.complaint(), held.entry());
        queues.refile(held.complaint());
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

package org.envalira.report;

import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.coordination.CoordinationView;
import org.envalira.coordination.Coordinations;
import org.envalira.coordination.Move;
import org.envalira.directory.Actor;
import org.envalira.input.Download;
import org.envalira.prediction.Predictions;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** A coordination as a PDF, for an administration that works by letter. */
@Service
@RequiredArgsConstructor
public class CoordinationLetters {
    private final Coordinations coordinations;
    private final Predictions predictions;
    private final Pdfs pdfs;
    private final AuditLog log;
    private final TransactionTemplate transactions;

    /** It is made to be sent across the border, so it leaves out the opinions of consulted operators. */
    public Download pdf(Actor actor, UUID id) {
        CoordinationView one = coordinations.get(actor, id);
        byte[] pdf = pdfs.coordination(
                one,
                predictions.predict(actor, one.transmitter()),
                actor.organisation(),
                one.history().stream()
                        .filter(line -> line.move() != Move.OPINION)
                        .toList());
        transactions.executeWithoutResult(
                transaction -> log.record(actor.author(), AuditFact.of(Action.EXPORTED, id, "pdf")));
        return Download.pdf("coordination-" + one.operator().code() + "-" + one.requestedOn() + ".pdf", pdf);
    }
}

package org.envalira.audit;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.envalira.crypto.Digests;
import org.envalira.crypto.Keys;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Appends to the log, in the transaction of the change itself. Each complaint has its own chain, so writers do not queue. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
@RequiredArgsConstructor
public class AuditLog {
    /** A chain's length and last signature. They are signed too, or records could be cut off its end. */
    record Head(int length, String signature) {
        String signedText(String chain) {
            return Digests.of("head", chain, length, signature);
        }
    }

    private final JdbcClient database;
    private final Keys keys;
    private final Clock clock;

    public void startSystemChain() {
        insertChain(Author.SERVER.chain());
    }

    /** Called once, when what the chain is about is made. Its author's chain vouches for it, so it cannot vanish whole. */
    public void startChain(String chain, Author author) {
        insertChain(chain);
        record(author, AuditFact.of(Action.CHAIN_STARTED, chain));
    }

    private void insertChain(String chain) {
        database.sql("insert into log_chain (name, length, signature, seal) values (?, 0, '', ?)")
                .params(chain, keys.sign(new Head(0, "").signedText(chain)))
                .update();
    }

    public void record(Author author, AuditFact fact) {
        record(author.chain(), author, fact);
    }

    public void record(String chain, Author author, AuditFact fact) {
        record(chain, author, fact, null);
    }

    /** The moment is when it happened in another installation, or null for now. */
    public void record(String chain, Author author, AuditFact fact, @Nullable Instant at) {
        Head head = lockHead(chain);
        LogRecord record = new LogRecord(chain, head.length() + 1, at == null ? clock.instant() : at, author, fact);
        Head next = new Head(record.position(), keys.sign(record.signedText(head.signature())));
        database.sql(
                        "insert into log_record (chain, position, at, account_id, organisation, recorded_by, action, subject, detail, checksum, signature) values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)")
                .params(Arrays.asList(
                        chain,
                        record.position(),
                        record.at().truncatedTo(ChronoUnit.MILLIS).atOffset(ZoneOffset.UTC),
                        author.account(),
                        author.organisation(),
                        author.recordedBy(),
                        fact.action().name(),
                        fact.subject(),
                        fact.detail(),
                        fact.checksum(),
                        next.signature()))
                .update();
        seal(chain, next);
    }

    void seal(String chain, Head head) {
        database.sql("update log_chain set length = ?, signature = ?, seal = ? where name = ?")
                .params(head.length(), head.signature(), keys.sign(head.signedText(chain)), chain)
                .update();
    }

    /** A head that was tampered with is not built upon: sealing it anew would hide that records were cut off. */
    private Head lockHead(String chain) {
        return database.sql("select length, signature, seal from log_chain where name = ? for update")
                .param(chain)
                .query((row, number) -> {
                    Head head = new Head(row.getInt(1), row.getString(2));
                    return keys.hasSigned(head.signedText(chain), row.getString(3))
                            ? head
                            : new Head(head.length(), "broken");
                })
                .single();
    }

    /** Oldest first. */
    public List<LogRecord> about(Object subject) {
        return database.sql("select * from log_record where subject = ? order by at, position")
                .param(subject.toString())
                .query((row, number) -> LogRecord.read(row))
                .list();
    }

    public List<LogRecord> chain(String name) {
        return database.sql("select * from log_record where chain = ? order by position")
                .param(name)
                .query((row, number) -> LogRecord.read(row))
                .list();
    }
}

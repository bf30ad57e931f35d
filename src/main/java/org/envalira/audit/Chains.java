package org.envalira.audit;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Consumer;
import lombok.RequiredArgsConstructor;
import org.envalira.audit.ChainCheck.SealedHead;
import org.envalira.audit.ChainCheck.Signed;
import org.envalira.crypto.Keys;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** The log as a whole: checks every signature, and makes them anew for a new key. */
@Service
@RequiredArgsConstructor
public class Chains {

    private final JdbcClient database;
    private final TransactionTemplate transactions;
    private final AuditLog log;
    private final Keys keys;

    /** Names each record that was changed, removed or moved. Gives the number of records. */
    public long verify(Consumer<String> fault) {
        long records = 0;
        for (String chain : names()) {
            List<Signed> rows = rows(chain);
            records += rows.size();
            new ChainCheck(chain, keys::hasSigned).faults(rows, head(chain)).forEach(fault);
        }
        return records;
    }

    private @Nullable SealedHead head(String chain) {
        return database.sql("select length, signature, seal from log_chain where name = ?")
                .param(chain)
                .query((row, number) ->
                        new SealedHead(new AuditLog.Head(row.getInt(1), row.getString(2)), row.getString(3)))
                .optional()
                .orElse(null);
    }

    /** Only for a log that has just been verified: this would vouch for a forgery too. */
    public void signAnew() {
        names().forEach(chain -> transactions.executeWithoutResult(transaction -> {
            AuditLog.Head head = new AuditLog.Head(0, "");
            for (LogRecord record : log.chain(chain)) {
                head = new AuditLog.Head(record.position(), keys.sign(record.signedText(head.signature())));
                database.sql("update log_record set signature = ? where chain = ? and position = ?")
                        .params(head.signature(), chain, record.position())
                        .update();
            }
            log.seal(chain, head);
        }));
    }

    /** Every chain that there is, or that there ought to be. */
    private List<String> names() {
        return database.sql(
                        "select name from log_chain union select chain from log_record union select subject from log_record where action = 'CHAIN_STARTED' union select 'system' order by 1")
                .query((row, number) -> row.getString(1))
                .list();
    }

    private List<Signed> rows(String chain) {
        return database.sql("select * from log_record where chain = ? order by position")
                .param(chain)
                .query((row, number) -> new Signed(row.getInt("position"), readable(row), row.getString("signature")))
                .list();
    }

    private static @Nullable LogRecord readable(ResultSet row) throws SQLException {
        try {
            return LogRecord.read(row);
        } catch (IllegalArgumentException unknownAction) {
            return null;
        }
    }
}

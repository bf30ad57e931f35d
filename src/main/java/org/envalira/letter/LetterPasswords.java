package org.envalira.letter;

import java.security.SecureRandom;
import java.sql.Types;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Correspondence;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.crypto.Keys;
import org.envalira.crypto.SealedColumn;
import org.envalira.database.Installation;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.OrganisationCode;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** One password for each correspondent of an administration. It is said by telephone, so it has no letter that is easily misheard. */
@Service
@Transactional
@RequiredArgsConstructor
public class LetterPasswords {
    private static final String LETTERS = "acehkqruwxyz2346789";
    private static final int GROUPS = 4;
    private static final int LETTERS_IN_A_GROUP = 4;
    private static final SecureRandom RANDOM = new SecureRandom();

    /**
     * A change of password.
     *
     * @param none whether dossiers go unprotected from now on, which takes a manager
     */
    public record PasswordChange(boolean none) {}

    /** A correspondent's password; null if a manager has turned it off. */
    public record LetterPassword(@Nullable String password) {}

    private final JdbcClient database;
    private final Correspondence correspondence;
    private final Installation installation;
    private final Keys keys;
    private final AuditLog log;

    /** It is made when it is first needed. The caller knows that the actor writes to that organisation. */
    LetterPassword of(Actor actor, Organisation addressee) {
        return stored(actor, addressee).orElseGet(() -> {
            installation.lock();
            return stored(actor, addressee).orElseGet(() -> store(actor, addressee, made()));
        });
    }

    public LetterPassword change(Actor actor, OrganisationCode code, Input<PasswordChange> input) {
        Organisation addressee = correspondence.writersTo(actor).stream()
                .filter(other -> other.code().equals(code.text()))
                .findFirst()
                .orElseThrow(Refusal::missing);
        boolean none = input.valid().none();
        if (none) {
            actor.requireManager();
        }
        installation.lock();
        log.record(
                actor.author(), AuditFact.of(Action.LETTER_PASSWORD_CHANGED, addressee.code(), none ? "none" : "new"));
        return store(actor, addressee, none ? null : made());
    }

    private Optional<LetterPassword> stored(Actor actor, Organisation addressee) {
        return database.sql("select password from letter_password where writer = ? and addressee = ?")
                .params(actor.code(), addressee.code())
                .query((row, number) -> new LetterPassword(
                        row.getBytes(1) == null ? null : keys.unsealText(row.getBytes(1), purpose(actor, addressee))))
                .optional();
    }

    private LetterPassword store(Actor actor, Organisation addressee, @Nullable String password) {
        database.sql("delete from letter_password where writer = ? and addressee = ?")
                .params(actor.code(), addressee.code())
                .update();
        database.sql("insert into letter_password (writer, addressee, password) values (?, ?, ?)")
                .param(1, actor.code())
                .param(2, addressee.code())
                .param(3, password == null ? null : keys.sealText(password, purpose(actor, addressee)), Types.BINARY)
                .update();
        return new LetterPassword(password);
    }

    private static String purpose(Actor actor, Organisation addressee) {
        return SealedColumn.LETTER_PASSWORD.purpose(actor.code(), addressee.code());
    }

    private static String made() {
        return Stream.generate(() -> RANDOM.ints(LETTERS_IN_A_GROUP, 0, LETTERS.length())
                        .mapToObj(place -> LETTERS.substring(place, place + 1))
                        .collect(Collectors.joining()))
                .limit(GROUPS)
                .collect(Collectors.joining("-"));
    }
}

package org.envalira.account;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.database.ShortLivedCache;
import org.envalira.directory.Actor;
import org.envalira.input.Input;
import org.envalira.input.field.Text;
import org.envalira.language.Coded;
import org.envalira.language.Language;
import org.envalira.language.Phrase;
import org.envalira.language.Words;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** What a public body must show on its site. The system administrator completes each from a draft, in each language. */
@Service
@Transactional
@RequiredArgsConstructor
public class PublicStatements {
    /** How a draft marks what only the installation's owner knows. */
    private static final Pattern GAP = Pattern.compile("\\[[^\\]]{0,200}…]");

    /** One of the three. */
    public enum Statement implements Coded {
        ACCESSIBILITY,
        PRIVACY,
        LEGAL
    }

    /** The three states of the RGAA. With no audit, it is the first. */
    public enum Conformity implements Coded {
        NONE,
        PARTIAL,
        FULL
    }

    /** A statement as it was published. */
    public record Published(Statement statement, Language language, String text, LocalDate publishedOn) {}

    /**
     * The text of a statement in one language.
     *
     * @param conformity with the accessibility declaration, for all languages; without it, it stays as it is
     */
    public record Wording(
            Language language, @Text String text, @Nullable Conformity conformity) {}

    private final JdbcClient database;
    private final Words words;
    private final AuditLog log;
    private final Clock clock;
    private final ShortLivedCache<Conformity> conformity = new ShortLivedCache<>(this::readConformity);

    /** The foot of every page says it. */
    @Transactional(propagation = Propagation.SUPPORTS)
    public Conformity conformity() {
        return conformity.get();
    }

    private Conformity readConformity() {
        return database.sql("select accessibility from installation where accessibility is not null")
                .query(String.class)
                .optional()
                .map(Conformity::valueOf)
                .orElse(Conformity.NONE);
    }

    /**
     * The accessibility declaration has a set form. So the draft stands in for one that is not published, and its finished
     * sections follow one that has no headings, unless an audit has made them untrue.
     */
    @Transactional(readOnly = true)
    public List<StatementSection> sections(Statement statement, Language language) {
        Optional<Published> published = shown(statement, language);
        List<StatementSection> own =
                published.map(one -> StatementSection.in(one.text())).orElse(List.of());
        if (statement != Statement.ACCESSIBILITY
                || conformity() != Conformity.NONE
                || own.stream().anyMatch(section -> section.level() > 0)) {
            return own;
        }
        List<StatementSection> draft = StatementSection.in(
                draft(statement, published.map(Published::language).orElse(language)));
        return published.isEmpty()
                ? draft
                : Stream.concat(
                                own.stream(),
                                draft.stream()
                                        .filter(section ->
                                                !GAP.matcher(section.text()).find()))
                        .toList();
    }

    private String draft(Statement statement, Language language) {
        return words.say(Phrase.of(statement.key() + ".draft"), language.locale());
    }

    @Transactional(readOnly = true)
    public List<Published> all() {
        return database.sql(
                        "select name, language, text, published_on from public_statement order by name, language desc")
                .query((row, number) -> new Published(
                        Statement.valueOf(row.getString(1)),
                        Language.valueOf(row.getString(2)),
                        row.getString(3),
                        row.getObject(4, LocalDate.class)))
                .list();
    }

    /** In the language if it was published in that, else in another. */
    @Transactional(readOnly = true)
    public Optional<Published> shown(Statement statement, Language language) {
        return all().stream()
                .filter(published -> published.statement() == statement)
                .min(Comparator.comparing(published -> published.language() != language));
    }

    /** What was published in the language, else the draft. */
    @Transactional(readOnly = true)
    public Wording toEdit(Actor actor, Statement statement, Language language) {
        actor.requireSystem();
        return new Wording(
                language,
                shown(statement, language)
                        .filter(published -> published.language() == language)
                        .map(Published::text)
                        .orElseGet(() -> draft(statement, language)),
                conformity());
    }

    public Published publish(Actor actor, Statement statement, Input<Wording> input) {
        actor.requireSystem();
        Wording wording = input.checked((typed, faults) -> GAP.matcher(typed.text())
                .results()
                .findFirst()
                .ifPresent(gap -> faults.fault("text", "statement.gap", gap.group())));
        Published published = new Published(statement, wording.language(), wording.text(), LocalDate.now(clock));
        database.sql("delete from public_statement where name = ? and language = ?")
                .params(statement.name(), wording.language().name())
                .update();
        database.sql("insert into public_statement (name, language, text, published_on) values (?, ?, ?, ?)")
                .params(statement.name(), wording.language().name(), wording.text(), published.publishedOn())
                .update();
        if (statement == Statement.ACCESSIBILITY && wording.conformity() != null) {
            database.sql("update installation set accessibility = ?")
                    .param(wording.conformity().name())
                    .update();
            conformity.forget();
        }
        log.record(
                actor.author(),
                AuditFact.of(
                        Action.STATEMENT_PUBLISHED,
                        statement.code(),
                        wording.language().code()));
        return published;
    }
}

package org.envalira.complaint.register;

import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.complaint.step.Outcome;
import org.envalira.complaint.step.State;
import org.envalira.complaint.view.ComplaintDetails;
import org.envalira.complaint.view.Harm;
import org.envalira.crypto.Digests;
import org.envalira.directory.BorderView;
import org.envalira.directory.Organisation;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.language.Coded;
import org.envalira.language.Folding;
import org.envalira.language.Language;
import org.envalira.language.Phrase;
import org.envalira.language.Words;
import org.envalira.parsing.WrittenDate;
import org.envalira.radio.Technology;
import org.envalira.table.ColumnNames;
import org.envalira.table.list.ListRow;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Makes sense of a row. Names and states are taken in any of the languages. */
@Component
@RequiredArgsConstructor
public class RegisterRows {
    public static final List<State> STATES = Arrays.stream(State.values())
            .filter(state -> state != State.MERGED && state != State.CLOSURE_PROPOSED)
            .toList();
    private static final int MOST_UNKNOWN = 40;
    private static final Map<String, String> MAPPED =
            new TreeMap<>(Map.of("state", "state", "complainant", "operator", "operator", "operator"));
    private static final Set<State> BEFORE_FORWARDING =
            EnumSet.of(State.REPORTED, State.INFORMATION_REQUESTED, State.REJECTED);
    private static final Map<State, String> OTHER_WORDS = Map.of(
            State.INVESTIGATING,
            "open|inprogress|ouverte?|encours|oberta?|encurs",
            State.RESOLVED,
            "solved|resolue?|resolta?",
            State.CLOSED,
            "close?|cloturee?|fermee?|tanca(t|da)");

    /**
     * A row as a complaint, or else its faults.
     *
     * @param remarks what of it is kept only in its note
     */
    public record Parsed(
            int line,
            String title,
            @Nullable OldComplaint complaint,
            List<Refusal.Fault> faults,
            List<Phrase> remarks) {}

    private final Versions versions;
    private final Words words;
    private final Clock clock;

    /** Each once, in the order of the rows. */
    public List<UnknownWord> unknownWords(List<ListRow> rows, RowParties parties) {
        Map<String, UnknownWord> unknown = new LinkedHashMap<>();
        Set<List<Object>> tried = new HashSet<>();
        for (ListRow row : rows) {
            Form form = row.asForm();
            List<Organisation> operators = parties.operatorsAt(parties.borderOf(form));
            if (form.hasFault("country")) {
                continue;
            }
            MAPPED.forEach((field, kind) -> {
                UnknownWord word = new UnknownWord(kind, form.value(field));
                if (!word.word().isEmpty()
                        && tried.add(List.of(word, operators))
                        && (kind.equals("state")
                                ? coded(form, field, STATES) == null
                                : Networks.partsOf(word.word()).stream()
                                        .allMatch(name -> RowParties.called(name, operators)
                                                .isEmpty()))) {
                    unknown.putIfAbsent(word.field(), word);
                }
            });
        }
        return unknown.values().stream().limit(MOST_UNKNOWN).toList();
    }

    /** The meanings are by {@link UnknownWord#field}. */
    public Parsed read(ListRow row, RowParties parties, Form meanings) {
        Organisation importer = parties.importer();
        Form form = RegisterFile.asForm(row);
        MAPPED.forEach((field, kind) -> {
            String meant = meanings.value(new UnknownWord(kind, form.value(field)).field());
            form.with(field, meant.isEmpty() ? null : meant);
        });
        form.require("complainant", "notifiedOn");
        BorderView border = parties.borderOf(form);
        if (form.hasFault("country")) {
            return new Parsed(
                    row.line(),
                    form.value(form.value("title").isEmpty() ? "place" : "title"),
                    null,
                    form.faults(),
                    List.of());
        }
        List<Phrase> remarks = new ArrayList<>();
        Organisation complainant = complainant(form, parties, border, remarks);
        LocalDate notifiedOn = day(form, "notifiedOn", row.table().hasMonthFirst(), remarks);
        LocalDate endedOn = day(form, "endedOn", row.table().hasMonthFirst(), remarks);
        boolean ours = complainant == null || complainant.country().equals(importer.country());
        State state = requireNonNullElse(
                coded(form, "state", STATES),
                endedOn != null ? State.RESOLVED : ours ? State.REPORTED : State.FORWARDED);
        checkDays(form, border, state, notifiedOn, endedOn);
        if (!ours && BEFORE_FORWARDING.contains(state)) {
            form.fault("state", "register.never-forwarded");
        }
        // Naming an operator is for its own administration alone.
        Organisation named =
                ours || state == State.FORWARDED ? null : operator(form, "operator", parties.operatorsAt(border));
        if (named != null && !named.country().equals(importer.country())) {
            form.fault("operator", "field.not-one-of", parties.ownOperators());
        }
        Outcome outcome = state == State.CLOSED ? coded(form, "outcome", Outcome.at(border.further())) : null;
        boolean bandHasACell = !form.value("band").isEmpty();
        Networks networks = understood(form, remarks);
        ComplaintDetails subject = subject(form, networks);
        String text = form.text("description");
        if (complainant == null || notifiedOn == null || !form.faults().isEmpty()) {
            return new Parsed(row.line(), subject.title(), null, form.faults(), List.of());
        }
        String old = form.value("oldReference");
        String firstReleaseKey = firstReleaseKey(
                importer.code() + requireNonNullElse(border.further(), ""), old, complainant, notifiedOn, subject);
        // Registers often count from 1 again each year.
        String key = old.isEmpty()
                ? Digests.of(firstReleaseKey, subject.technology().name(), subject.band())
                : Digests.of(firstReleaseKey, notifiedOn.getYear());
        RegisterFacts facts = factsOf(
                named == null
                        ? accused(form.value("operator"), ours ? border.operators() : parties.ownOperators(), remarks)
                        : "",
                networks);
        return new Parsed(
                row.line(),
                subject.title(),
                new OldComplaint(
                        old,
                        key,
                        old.isEmpty() && !bandHasACell
                                ? Digests.of(
                                        firstReleaseKey, subject.technology().name(), null)
                                : key,
                        firstReleaseKey,
                        complainant,
                        border,
                        subject,
                        notifiedOn,
                        state,
                        endedOn,
                        outcome,
                        !BEFORE_FORWARDING.contains(state) && (!ours || state != State.WITHDRAWN),
                        named,
                        facts,
                        text),
                List.of(),
                remarks);
    }

    /** Each further border's rows may be numbered by themselves, so the register is the importer's at that border. */
    private static String firstReleaseKey(
            String register, String number, Organisation complainant, LocalDate notifiedOn, ComplaintDetails subject) {
        return number.isEmpty()
                ? Digests.of(
                        register,
                        complainant.code(),
                        notifiedOn,
                        Folding.fold(subject.title()),
                        Folding.fold(subject.place()))
                : Digests.of(register, Folding.fold(number));
    }

    private static @Nullable Organisation complainant(
            Form form, RowParties parties, BorderView border, List<Phrase> remarks) {
        Organisation complainant = operator(form, "complainant", parties.complainantsOf(form, border));
        String name = form.value("complainant");
        if (complainant != null
                && RowParties.called(name, parties.ownOperators()).isPresent()
                && RowParties.called(name, border.operators()).isPresent()) {
            remarks.add(Phrase.of("register.namesake", name, Phrase.of("country." + complainant.country())));
        }
        return complainant;
    }

    private static RegisterFacts factsOf(String accused, Networks networks) {
        return new RegisterFacts(
                accused,
                networks.technologies().stream().skip(1).map(Technology::name).collect(Collectors.joining(" ")),
                networks.bands().stream().skip(1).collect(Collectors.joining(" ")),
                false);
    }

    private void checkDays(
            Form form, BorderView border, State state, @Nullable LocalDate notifiedOn, @Nullable LocalDate endedOn) {
        if (notifiedOn != null
                && border.further() == null
                && versions.on(notifiedOn).isEmpty()) {
            form.fault("notifiedOn", "register.not-in-force");
        }
        if (!state.isOpen()) {
            form.require("endedOn");
        } else if (endedOn != null) {
            form.fault("endedOn", "register.open-and-ended");
        }
        if (notifiedOn != null && endedOn != null && endedOn.isBefore(notifiedOn)) {
            form.fault("endedOn", "register.ended-first");
        }
    }

    /** The codes of the operators across the border that a cell names. */
    private String accused(String cell, List<Organisation> across, List<Phrase> remarks) {
        Set<String> codes = new LinkedHashSet<>();
        for (String name : Networks.partsOf(cell)) {
            RowParties.called(name, across)
                    .ifPresentOrElse(
                            operator -> codes.add(operator.code()),
                            () -> remarks.add(Phrase.of("register.no-such-accused", name)));
        }
        return String.join(" ", codes);
    }

    /** The band cell's first band is refused like a typed one. Any other is left out, with a remark, if it does not fit. */
    private Networks understood(Form form, List<Phrase> remarks) {
        Networks written = Networks.in(form.value("technology"), form.value("band"));
        List<String> bands = new ArrayList<>();
        for (String band : written.bands()) {
            Form trial = new Form();
            Technology mustFit = bands.isEmpty()
                    ? written.technologies().stream().findFirst().orElse(null)
                    : null;
            String code = versions.latest().knownBands().check(band, mustFit, null, trial);
            if (code != null && trial.faults().isEmpty()) {
                bands.add(code);
            } else if (bands.isEmpty() && !form.value("band").isEmpty()) {
                bands.add(band);
            } else {
                remarks.add(Phrase.of("register.band-left-out", band));
            }
        }
        return new Networks(written.technologies(), bands.stream().distinct().toList());
    }

    private ComplaintDetails subject(Form form, Networks networks) {
        form.with("harm", requireNonNullElse(coded(form, "harm", List.of(Harm.values())), Harm.INTERFERENCE));
        form.with("band", networks.bands().stream().findFirst().orElse(""));
        form.with("technology", networks.technologies().stream().findFirst().orElse(null));
        form.with("title", form.value("title").isEmpty() ? form.value("place") : null);
        Input.Attempt<ComplaintDetails> details = Input.from(form, ComplaintDetails.class)
                .attempt((typed, faults) -> typed.checked(versions.latest().knownBands(), null, faults));
        details.faults().forEach(form::fault);
        return details.result();
    }

    private static @Nullable Organisation operator(Form form, String field, List<Organisation> among) {
        return form.parsed(field, name -> RowParties.called(name, among), Phrase.of("field.not-one-of", among));
    }

    private <E extends Coded> @Nullable E coded(Form form, String field, List<E> values) {
        return form.parsed(
                field,
                typed -> values.stream()
                        .filter(value -> same(value.code(), typed)
                                || Arrays.stream(Language.values())
                                        .anyMatch(language ->
                                                same(words.say(Phrase.of(value.key()), language.locale()), typed))
                                || (value instanceof State state
                                        && ColumnNames.key(typed).matches(OTHER_WORDS.getOrDefault(state, "-"))))
                        .findFirst(),
                Phrase.of("field.not-one-of", values));
    }

    private static boolean same(String one, String other) {
        return ColumnNames.key(one).equals(ColumnNames.key(other));
    }

    private @Nullable LocalDate day(Form form, String field, boolean tableHasMonthFirst, List<Phrase> remarks) {
        boolean monthFirst = WrittenDate.parse(form.value(field))
                .filter(date -> date.open() && date.day() != date.month() && (tableHasMonthFirst || date.month() > 12))
                .isPresent();
        LocalDate day = form.parsed(field, cell -> WrittenDate.dayIn(cell, !monthFirst), Phrase.of("field.not-a-date"));
        if (day != null && monthFirst) {
            remarks.add(Phrase.of("register.month-first", form.value(field), day));
        }
        if (day != null && day.isAfter(LocalDate.now(clock))) {
            form.fault(field, "field.in-the-future");
        }
        return day;
    }
}

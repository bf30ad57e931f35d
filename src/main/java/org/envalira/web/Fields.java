package org.envalira.web;

import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.revision.Terms;
import org.envalira.directory.Organisation;
import org.envalira.http.Requests;
import org.envalira.http.form.Forms;
import org.envalira.input.Form;
import org.envalira.input.Refusal;
import org.envalira.input.RequestRecords;
import org.envalira.input.Rows;
import org.envalira.input.Upload;
import org.envalira.language.Coded;
import org.envalira.language.Words;
import org.envalira.sitecheck.reading.MeasurementOptions;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.stereotype.Component;

/** For templates, as {@code f}: what was typed into the current form, and what is wrong with it. */
@Component
@RequiredArgsConstructor
public class Fields {
    private static final Pattern IN_A_ROW = Pattern.compile("(\\w+)\\[(\\d{1,6})]\\.(.+)");
    private static final Set<String> NEVER_REPEATED = Set.of("_csrf", "stamp", "back", "confirmed");
    private static final List<String> FREE_TEXTS = List.of("title", "description", "text", "lateReason");

    private final Forms forms;
    private final Words words;
    private final MessageSource messages;

    private Forms.Received received() {
        return forms.of(Requests.current());
    }

    /** Untrimmed: exactly as it was typed. */
    public String value(String field) {
        return received().form().typed().getOrDefault(field, List.of()).stream()
                .findFirst()
                .orElse("");
    }

    public boolean has(String field, Object value) {
        return received().form().values(field).contains(value.toString());
    }

    public boolean isTicked(String field) {
        return !value(field).isEmpty();
    }

    /** Whether a folded-away group of fields must be shown open. */
    public boolean anyUsed(String... fields) {
        return Arrays.stream(fields).anyMatch(field -> isTicked(field) || error(field) != null);
    }

    public boolean anyChanged(List<Terms.Term> terms) {
        return terms.stream()
                .anyMatch(term -> !value(term.field()).equals(term.value()) || error(term.field()) != null);
    }

    public @Nullable Refusal refusal() {
        return received().refusal();
    }

    public @Nullable Instant draftOf() {
        return received().draftOf();
    }

    /** Whether the form names files that the server no longer has. */
    public boolean hasLostFiles() {
        return isTicked(Forms.KEPT) && !received().form().hasUpload();
    }

    public boolean isRestored() {
        return received().restored();
    }

    public @Nullable String error(String field) {
        Refusal refusal = refusal();
        return refusal == null
                ? null
                : refusal.faults().stream()
                        .filter(fault -> fault.field().equals(field))
                        .findFirst()
                        .map(fault -> words.say(fault.message()))
                        .orElse(null);
    }

    /** A numbered field, such as latitude.3, has its kind's label. One in a row, such as limits[0].band, comes after the row's. */
    public String label(String field) {
        Matcher row = IN_A_ROW.matcher(field);
        if (row.matches()) {
            int place = Rows.numbersIn(received().form(), row.group(1)).indexOf(Integer.valueOf(row.group(2))) + 1;
            return words.say("revision.row." + row.group(1), place) + ", " + label(row.group(3));
        }
        String own = words.sayIfAny("term." + field);
        if (own != null) {
            return own;
        }
        String[] parts = field.split("\\.", 2);
        return messages.getMessage("label." + parts[0], null, field, LocaleContextHolder.getLocale())
                + (parts.length > 1 ? " " + parts[1] : "");
    }

    /** Of the files that were received earlier, and are sent along by name. */
    public List<String> keptNames(String field) {
        Form form = received().form();
        return form.value(Forms.KEPT).isEmpty()
                ? List.of()
                : form.uploads().stream()
                        .filter(file -> file.field().equals(field))
                        .map(Upload::name)
                        .toList();
    }

    /** Every value, for a page that hands the form on. */
    public List<Choice> carried() {
        return received().form().typed().entrySet().stream()
                .filter(field -> !NEVER_REPEATED.contains(field.getKey()))
                .flatMap(field -> field.getValue().stream().map(value -> new Choice(value, field.getKey())))
                .toList();
    }

    /** Some values, for a form that does not show them yet. */
    public List<Choice> carriedOf(String... fields) {
        return carried().stream()
                .filter(field -> List.of(fields).contains(field.label()))
                .toList();
    }

    /** The values that say how a measurement file is to be read, for a form that only hands them on. */
    public List<Choice> carriedSettings() {
        return carried().stream()
                .filter(field -> !field.value().isEmpty() && isSetting(field.label()))
                .toList();
    }

    public static boolean isSetting(String field) {
        return field.matches("layout|(column|network)\\..+")
                || (!field.equals("technology")
                        && RequestRecords.fieldsOf(MeasurementOptions.class).stream()
                                .anyMatch(option -> option.name().equals(field)));
    }

    /** What an error page must give back, so that it is not lost. */
    public List<Choice> texts() {
        return FREE_TEXTS.stream()
                .filter(field -> !value(field).isBlank())
                .map(field -> new Choice(value(field), label(field)))
                .toList();
    }

    public List<Choice> choices(Collection<?> options) {
        return options.stream().map(this::choice).toList();
    }

    private Choice choice(Object option) {
        if (option instanceof Choice choice) {
            return choice;
        }
        return new Choice(
                option instanceof Coded coded
                        ? coded.code()
                        : option instanceof Organisation organisation ? organisation.code() : option.toString(),
                words.of(option));
    }
}

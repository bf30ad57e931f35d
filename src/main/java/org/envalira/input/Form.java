package org.envalira.input;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.envalira.language.Coded;
import org.envalira.language.Phrase;
import org.envalira.parsing.Degrees;
import org.envalira.parsing.Numbers;
import org.envalira.parsing.Texts;
import org.jspecify.annotations.Nullable;

/**
 * The values of one request, as typed. Reading a value notes what is wrong with it and carries on with a stand-in;
 * {@link #check()} then refuses with every fault at once. So nothing read may be acted on before that call.
 */
public final class Form implements Faults {

    public static final int LINE = 200;
    public static final int TEXT = 20_000;

    private static final Set<String> YES = Set.of("true", "on", "yes", "1");
    private static final Set<String> NO = Set.of("false", "off", "no", "0", "");

    private final Map<String, List<String>> values = new LinkedHashMap<>();
    private final Map<String, Refusal.Fault> faults = new LinkedHashMap<>();
    private List<Upload> uploads = List.of();

    /** Null for a page, whose own form names its fields rightly. */
    private @Nullable SentFields sent;

    private @Nullable Refusal excess;

    public Form() {}

    public Form(Map<String, ? extends List<String>> typed) {
        typed.forEach((field, all) -> values.put(field, List.copyOf(all)));
    }

    Form copy() {
        Form copy = new Form(values).withUploads(uploads);
        copy.faults.putAll(faults);
        copy.sent = sent;
        copy.excess = excess;
        return copy;
    }

    /** The values whose names start with a prefix, without it. A program's misspelt names are faults there too. */
    Form part(String prefix, Collection<String> declared) {
        Form part = new Form();
        values.keySet().stream()
                .filter(field -> field.startsWith(prefix))
                .forEach(field -> part.values.put(field.substring(prefix.length()), read(field)));
        if (sent != null) {
            part.sentByProgram(declared, Set.of());
        }
        return part;
    }

    public void removeAll(String prefix) {
        values.keySet().removeIf(field -> field.startsWith(prefix));
    }

    public Form with(String field, @Nullable Object value) {
        if (value instanceof Collection<?> all) {
            values.put(field, all.stream().map(Form::spell).toList());
        } else if (value != null) {
            values.put(field, List.of(spell(value)));
        }
        return this;
    }

    /** Fills in the fields that were not sent at all. */
    public Form defaults(Form others) {
        others.values.forEach(values::putIfAbsent);
        return this;
    }

    private static String spell(Object value) {
        return value instanceof Coded coded ? coded.code() : value.toString();
    }

    public Form withUpload(Upload file) {
        return withUploads(List.of(file));
    }

    public Form withUploads(List<Upload> files) {
        uploads = List.copyOf(files);
        return this;
    }

    /**
     * Says that a program sent the values so far, so that a misspelt name, or a list where one value is taken, is a fault.
     *
     * @param declared the fields of its route
     * @param nested the names whose values were objects, and so are not among the values
     */
    public void sentByProgram(Collection<String> declared, Set<String> nested) {
        sent = new SentFields(values.keySet(), nested, declared);
    }

    private List<String> read(String field) {
        if (sent != null) {
            sent.read(field);
        }
        return values.getOrDefault(field, List.of());
    }

    public Map<String, List<String>> typed() {
        return Collections.unmodifiableMap(values);
    }

    /** Whether the field was sent at all, even empty. */
    public boolean has(String field) {
        return values.containsKey(field);
    }

    /** The field's value, tidied; empty when there is none. */
    public String value(String field) {
        return Texts.tidied(raw(field));
    }

    /** Exactly as it was sent. */
    public String raw(String field) {
        List<String> all = read(field);
        if (sent != null && all.stream().skip(1).anyMatch(later -> !later.isEmpty() && !later.equals(all.get(0)))) {
            fault(field, "request.one-value");
        }
        return all.isEmpty() ? "" : all.get(0);
    }

    public List<String> values(String field) {
        return read(field).stream()
                .map(Texts::tidied)
                .filter(value -> !value.isEmpty())
                .distinct()
                .toList();
    }

    public void require(String... fields) {
        for (String field : fields) {
            if (value(field).isEmpty()) {
                fault(field, "field.required");
            }
        }
    }

    /** One line of text; empty when there is none. */
    public String line(String field) {
        return atMost(field, value(field).replaceAll("\\s+", " "), LINE);
    }

    /** Free text; empty when there is none. */
    public String text(String field) {
        return atMost(field, value(field), TEXT);
    }

    private String atMost(String field, String value, int length) {
        if (value.length() > length) {
            fault(field, "field.too-long", length, value.length());
        } else if (Texts.hasHalfACharacter(value)) {
            fault(field, "field.half-a-character");
        }
        return value;
    }

    public boolean flag(String field) {
        String value = value(field).toLowerCase(Locale.ROOT);
        if (!YES.contains(value) && !NO.contains(value)) {
            fault(field, "field.not-a-flag");
        }
        return YES.contains(value);
    }

    public @Nullable Integer whole(String field, int least, int most) {
        return parsed(
                field,
                value -> Optional.of(Numbers.parse(value))
                        .filter(number -> number == Math.rint(number) && number >= least && number <= most)
                        .map(Double::intValue),
                Phrase.of("field.not-whole", String.valueOf(least), String.valueOf(most)));
    }

    public @Nullable Double number(String field, double least, double most) {
        return parsed(
                field,
                value -> Optional.of(Numbers.parse(value)).filter(number -> number >= least && number <= most),
                Phrase.of("field.not-a-number", least, most));
    }

    /** Decimal degrees, or degrees, minutes and seconds. */
    public @Nullable Double degrees(String field, int most) {
        return parsed(
                field,
                value -> Optional.of(Degrees.parse(value)).filter(degrees -> Math.abs(degrees) <= most),
                Phrase.of("field.not-degrees", most));
    }

    /** Null when the field is empty, or when the parser makes nothing of it, which is then a fault. */
    public <T> @Nullable T parsed(String field, Function<String, Optional<T>> parser, Phrase otherwise) {
        String value = value(field);
        return lookUp(field, value.isEmpty() ? null : value, parser, otherwise);
    }

    /** A name that must not be ignored, although nothing takes it. One that is nearly another's is refused as that already. */
    public void unknown(String field, Phrase why) {
        if (sent == null || sent.meantBy(field).isEmpty()) {
            fault(new Refusal.Fault(field, why));
        }
    }

    public boolean hasUpload() {
        return !uploads.isEmpty();
    }

    /** A required file, of which only one is taken. */
    public Upload upload() {
        if (uploads.size() != 1) {
            fault("file", uploads.isEmpty() ? "file.required" : "file.one-at-a-time");
        }
        return uploads.isEmpty() ? Upload.of("", new byte[0]) : uploads.get(0);
    }

    public List<Upload> uploads() {
        return uploads;
    }

    @Override
    public void ignore(String field) {
        faults.remove(field);
    }

    @Override
    public void fault(Refusal.Fault fault) {
        faults.putIfAbsent(fault.field(), fault);
    }

    @Override
    public boolean hasFault(String field) {
        return faults.containsKey(field);
    }

    public List<Refusal.Fault> faults() {
        Map<String, Refusal.Fault> all = new LinkedHashMap<>(faults);
        // A misspelt name explains more than that the field is lacking.
        Stream.ofNullable(sent)
                .flatMap(names -> names.faults().stream())
                .forEach(fault -> all.put(fault.field(), fault));
        return List.copyOf(all.values());
    }

    /** A request past a limit was not read, so that comes before what seems to be lacking. */
    public void tooLarge(String field, String key, Object... arguments) {
        excess = Refusal.tooLarge(field, key, arguments);
    }

    public void check() {
        if (excess != null) {
            throw excess;
        }
        List<Refusal.Fault> all = faults();
        if (!all.isEmpty()) {
            throw Refusal.invalid(all);
        }
    }
}

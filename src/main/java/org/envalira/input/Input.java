package org.envalira.input;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;

/**
 * A request that has not been checked yet. A service first decides whether the caller may ask (404, 403, 409), and only
 * then calls {@link #valid} (422), which is the one way to the request's values.
 *
 * <p>A request is a record with a component for each field. A component is required unless it is {@code @Nullable}, a
 * boolean or a list, or has a {@code @Default}. A component that is itself such a record adds its own fields. The OpenAPI
 * document and the check for misspelt names come from the same records.
 */
public final class Input<T extends Record> {

    /** What the rules made of a request. With any fault, the result may rest on stand-ins. */
    public record Attempt<R>(R result, List<Refusal.Fault> faults) {}

    private final Form form;
    private final Class<T> type;

    private Input(Form form, Class<T> type) {
        this.form = form;
        this.type = type;
    }

    public static <T extends Record> Input<T> from(Form form, Class<T> type) {
        return new Input<>(form, type);
    }

    /** A request that code has made. It is checked like any other. */
    @SuppressWarnings("unchecked") // A record's class is final.
    public static <T extends Record> Input<T> of(T request) {
        return new Input<>(RequestRecords.asForm(request), (Class<T>) request.getClass());
    }

    /** Fields that were not sent at all keep these values. */
    public Input<T> withDefaults(Record current) {
        return new Input<>(form.copy().defaults(RequestRecords.asForm(current)), type);
    }

    public boolean hasFiles() {
        return form.hasUpload();
    }

    /** The same values, as the request that this one holds. */
    public <P extends Record> Input<P> narrowedTo(Class<P> part) {
        return new Input<>(form, part);
    }

    public T valid() {
        return valid((request, faults) -> request);
    }

    /**
     * Gives what the rules make of the request, or refuses with its faults and theirs together. So that they can find more,
     * the rules also run when a field is faulty: it is then null, or a stand-in if it is required. They must change nothing.
     */
    public <R> R valid(BiFunction<T, Faults, R> rules) {
        Form values = form.copy();
        R result = rules.apply(RequestRecords.read(values, type), values);
        values.check();
        return result;
    }

    /** For rules that only look for faults. */
    public T checked(BiConsumer<T, Faults> rules) {
        return valid((request, faults) -> {
            rules.accept(request, faults);
            return request;
        });
    }

    /** For the rows of a file, whose faults are listed and not thrown. */
    public <R> Attempt<R> attempt(BiFunction<T, Faults, R> rules) {
        Form values = form.copy();
        R result = rules.apply(RequestRecords.read(values, type), values);
        return new Attempt<>(result, values.faults());
    }
}

package org.envalira.input;

import java.util.List;
import org.envalira.language.Phrase;

/** A request that is not carried out, and why. The transaction it leaves is rolled back. */
public final class Refusal extends RuntimeException {

    private static final long serialVersionUID = 1;

    /** In the order in which they are tested. */
    public enum Kind {
        MISSING(404),
        FORBIDDEN(403),
        CONFLICT(409),
        INVALID(422),
        TOO_LARGE(413);

        private final int status;

        Kind(int status) {
            this.status = status;
        }

        public int status() {
            return status;
        }
    }

    /** What is wrong with one field. */
    public record Fault(String field, Phrase message) {
        /** As a fault of the file whose row it was found in. */
        public Fault atLine(int line) {
            return new Fault(
                    "file", Phrase.of("file.fault-at", String.valueOf(line), Phrase.of("label." + field), message));
        }
    }

    private final Kind kind;
    private final transient Phrase reason;
    private final transient List<Fault> faults;

    private Refusal(Kind kind, Phrase reason, List<Fault> faults) {
        super(reason.key(), null, false, false);
        this.kind = kind;
        this.reason = reason;
        this.faults = List.copyOf(faults);
    }

    /** Takes no reason, so that what is hidden cannot be told from what does not exist. */
    public static Refusal missing() {
        return new Refusal(Kind.MISSING, Phrase.of("refusal.missing"), List.of());
    }

    public static Refusal forbidden(String key, Object... arguments) {
        return new Refusal(Kind.FORBIDDEN, Phrase.of(key, arguments), List.of());
    }

    public static Refusal conflict(String key, Object... arguments) {
        return new Refusal(Kind.CONFLICT, Phrase.of(key, arguments), List.of());
    }

    public static Refusal invalid(String field, String key, Object... arguments) {
        return invalid(List.of(new Fault(field, Phrase.of(key, arguments))));
    }

    public static Refusal invalid(List<Fault> faults) {
        return new Refusal(Kind.INVALID, faults.get(0).message(), faults);
    }

    public static Refusal tooLarge(String field, String key, Object... arguments) {
        Phrase reason = Phrase.of(key, arguments);
        return new Refusal(Kind.TOO_LARGE, reason, List.of(new Fault(field, reason)));
    }

    /** The same refusal, as that of one named file among several. */
    public Refusal about(String field, String fileName) {
        Phrase named = Phrase.of("event.value", fileName, reason);
        return new Refusal(kind, named, List.of(new Fault(field, named)));
    }

    public Kind kind() {
        return kind;
    }

    public Phrase reason() {
        return reason;
    }

    public List<Fault> faults() {
        return faults;
    }
}

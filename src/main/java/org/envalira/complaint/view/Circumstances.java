package org.envalira.complaint.view;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.envalira.input.Faults;
import org.envalira.input.field.Between;
import org.envalira.language.Coded;
import org.envalira.language.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * What regulators ask about a harm. Each answer is optional.
 *
 * @param fromHour with {@code untilHour}, when in the day it occurs, by the border's clock
 * @param bearingDeg from the victim towards the source
 */
@Embeddable
public record Circumstances(
        @Enumerated(EnumType.STRING) @Nullable Occurrence occurrence,
        @Between(min = 0, max = 24) @Nullable Integer fromHour,
        @Between(min = 0, max = 24) @Nullable Integer untilHour,
        @Enumerated(EnumType.STRING) @Nullable Severity severity,
        @Between(min = 0, max = 360) @Nullable Double bearingDeg,
        @Nullable Boolean ownEquipmentRuledOut) {
    public static final Circumstances UNKNOWN = new Circumstances(null, null, null, null, null, null);

    /** Whether the harm ever lets up. */
    public enum Occurrence implements Coded {
        PERMANENT,
        INTERMITTENT
    }

    /** How much of the service is lost. */
    public enum Severity implements Coded {
        SLIGHT,
        SERIOUS,
        TOTAL
    }

    /** Null if nothing was answered, which is also how the database gives it back. */
    public @Nullable Circumstances checked(Faults faults) {
        if (fromHour != null || untilHour != null) {
            faults.required("fromHour", fromHour);
            faults.required("untilHour", untilHour);
            if (occurrence == Occurrence.PERMANENT) {
                faults.fault("occurrence", "report.permanent-at-hours");
            }
        }
        return equals(UNKNOWN) ? null : this;
    }

    /** What is known, by the name of its field. */
    public Map<String, Object> answers() {
        Map<String, Object> answers = new LinkedHashMap<>();
        answers.put("occurrence", occurrence);
        answers.put(
                "hours", fromHour == null || untilHour == null ? null : Phrase.of("report.hours", fromHour, untilHour));
        answers.put("severity", severity);
        answers.put("bearingDeg", bearingDeg);
        answers.put(
                "ownEquipmentRuledOut",
                ownEquipmentRuledOut == null ? null : Phrase.of(ownEquipmentRuledOut ? "word.yes" : "word.no"));
        answers.values().removeIf(Objects::isNull);
        return answers;
    }
}

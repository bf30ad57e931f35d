package org.envalira.complaint.queue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.URLEncoder;
import java.time.LocalDate;
import java.util.stream.Collectors;
import org.envalira.complaint.step.State;
import org.envalira.directory.OrganisationCode;
import org.envalira.input.RequestRecords;
import org.envalira.radio.Technology;
import org.jspecify.annotations.Nullable;

/** What to pick from an organisation's complaints. {@code from} is the complainant's country. */
public record QueueFilters(
        @Nullable String q,
        @Nullable Tab tab,
        @Nullable State state,
        @Nullable Boolean overdue,
        @Nullable String band,
        @Nullable Technology technology,
        @Nullable Boolean covered,
        @Nullable String from,
        @Nullable String border,
        @Nullable OrganisationCode operator,
        @Nullable String assignee,
        @Nullable LocalDate notifiedFrom,
        @Nullable LocalDate notifiedUntil) {
    public static QueueFilters notifiedBetween(
            LocalDate first, LocalDate last, @Nullable String country, @Nullable String border) {
        return new QueueFilters(null, null, null, null, null, null, null, country, border, null, null, first, last);
    }

    public Tab tabOrAll() {
        return requireNonNullElse(tab, Tab.ALL);
    }

    /** As the query of the queue's address. */
    String asQuery() {
        return RequestRecords.asForm(this).typed().entrySet().stream()
                .map(field -> field.getKey() + "="
                        + URLEncoder.encode(field.getValue().get(0), UTF_8))
                .collect(Collectors.joining("&"));
    }
}

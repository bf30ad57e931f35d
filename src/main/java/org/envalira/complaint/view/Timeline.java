package org.envalira.complaint.view;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.envalira.input.Paging;
import org.jspecify.annotations.Nullable;

/** Steps and entries together, by day, the newest first. */
public record Timeline(List<Day> days, Paging paging, int total) {
    /** A step with its text, or an entry by itself. */
    public record Item(
            Instant at,
            @Nullable HistoryLineView event,
            @Nullable EntryView entry) {}

    /** What happened on one day. */
    public record Day(LocalDate date, List<Item> items) {}

    /** Oldest first. */
    public static List<Item> inOrder(List<HistoryLineView> history, List<EntryView> entries) {
        Map<UUID, EntryView> loose = new LinkedHashMap<>();
        entries.forEach(entry -> loose.put(entry.id(), entry));
        List<Item> items = new ArrayList<>();
        history.forEach(event -> items.add(new Item(event.at(), event, loose.remove(event.text()))));
        loose.values().forEach(entry -> items.add(new Item(entry.at(), null, entry)));
        items.sort(Comparator.comparing(Item::at));
        return items;
    }

    public static Timeline of(List<HistoryLineView> history, List<EntryView> entries, ZoneId zone, Paging paging) {
        List<Item> items = inOrder(history, entries);
        Collections.reverse(items);
        return new Timeline(
                paging.cut(items).items().stream()
                        .collect(Collectors.groupingBy(
                                item -> LocalDate.ofInstant(item.at(), zone), LinkedHashMap::new, Collectors.toList()))
                        .entrySet()
                        .stream()
                        .map(day -> new Day(day.getKey(), day.getValue()))
                        .toList(),
                paging,
                items.size());
    }
}

package org.envalira.complaint;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.envalira.audit.Action;
import org.envalira.audit.AuditLog;
import org.envalira.audit.LogRecord;
import org.envalira.complaint.carried.CarriedEntries;
import org.envalira.complaint.carried.CarriedParts;
import org.envalira.complaint.view.Consent;
import org.envalira.complaint.view.EntryView;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.files.SealedFiles;
import org.envalira.input.Upload;
import org.springframework.stereotype.Component;

/** Says what a parcel tells of a complaint's entries. It starts from the other administration's views of them, so it holds nothing else. */
@Component
@RequiredArgsConstructor
class EntryPacker {
    static final Set<Action> OPENINGS = Set.of(Action.OPENED, Action.DOWNLOADED, Action.EXPORTED);

    /** With the bytes of each of the sender's entries, by the names of its parts. */
    record Packed(CarriedEntries told, Map<UUID, Map<String, Upload.Content>> files) {}

    private final Entries entries;
    private final EntryViews views;
    private final List<CarriedParts> kinds;
    private final SealedFiles files;
    private final AuditLog log;

    Packed pack(Actor peer, Complaint complaint, Predicate<String> isOurs) {
        List<Entry> shared = entries.of(peer, complaint);
        List<EntryView> shown = views.views(peer, shared, entry -> complaint);
        Map<String, List<LogRecord>> records = log.chain(complaint.reference()).stream()
                .filter(record -> record.author().organisation() != null
                        && isOurs.test(record.author().organisation()))
                .collect(Collectors.groupingBy(record -> record.fact().subject(), TreeMap::new, Collectors.toList()));
        List<CarriedEntries.Own> own = new ArrayList<>();
        List<CarriedEntries.Held> held = new ArrayList<>();
        Map<UUID, Map<String, Upload.Content>> bytes = new HashMap<>();
        for (int place = 0; place < shared.size(); place++) {
            Entry entry = shared.get(place);
            List<LogRecord> about = requireNonNullElse(records.remove(entry.id().toString()), List.of());
            if (isOurs.test(entry.owner())) {
                CarriedEntries.Own told = own(peer, entry, shown.get(place), about, isOurs);
                own.add(told);
                bytes.put(
                        entry.id(),
                        told.files().stream()
                                .collect(Collectors.toMap(
                                        CarriedEntries.Part::name, part -> contentOf(entry, part.name()))));
            } else {
                held.add(held(entry, shown.get(place), about, isOurs));
            }
        }
        List<UUID> gone = records.values().stream()
                .flatMap(List::stream)
                .map(LogRecord::fact)
                .filter(fact -> fact.action() == Action.PASSED && peer.code().equals(fact.detail()))
                .map(fact -> UUID.fromString(fact.subject()))
                .distinct()
                .toList();
        return new Packed(new CarriedEntries(own, held, gone), bytes);
    }

    private Upload.Content contentOf(Entry entry, String part) {
        UUID file = requireNonNull(entry.parts().get(part)).fileId();
        return () -> files.open(file);
    }

    private CarriedEntries.Own own(
            Actor peer, Entry entry, EntryView view, List<LogRecord> about, Predicate<String> isOurs) {
        Set<String> travelling = kinds.stream()
                .filter(kind -> kind.kind() == entry.kind())
                .flatMap(kind -> kind.names().stream())
                .collect(Collectors.toSet());
        Map<String, CarriedEntries.Part> parts = new TreeMap<>();
        entry.parts()
                .forEach((name, part) -> parts.put(name, new CarriedEntries.Part(name, part.size(), part.sha256())));
        boolean original = view.options().downloadable();
        Map<String, Boolean> readers = new TreeMap<>();
        view.readers().stream()
                .map(Organisation::code)
                .forEach(reader -> readers.put(reader, entry.readers().getOrDefault(reader, false)));
        readers.entrySet()
                .removeIf(reader -> !isOurs.test(reader.getKey())
                        && !reader.getValue()
                        && !reader.getKey().equals(peer.code()));
        return new CarriedEntries.Own(
                view.id(),
                view.kind(),
                view.owner().code(),
                view.at(),
                requireNonNullElse(view.text(), ""),
                view.fileName(),
                view.headline(),
                view.corrects(),
                view.victim(),
                entry.recordedBy(),
                view.letterOn(),
                entry.typedBy(),
                parts.values().stream()
                        .filter(part -> travelling.contains(part.name())
                                || (original && part.name().equals(Entry.ORIGINAL)))
                        .toList(),
                original ? null : parts.get(Entry.ORIGINAL),
                readers,
                new TreeMap<>(entry.consents()),
                deeds(
                        about,
                        record -> record.fact().action() == Action.RECALLED
                                && !isOurs.test(String.valueOf(record.fact().detail()))));
    }

    private static CarriedEntries.Held held(
            Entry entry, EntryView view, List<LogRecord> about, Predicate<String> isOurs) {
        return new CarriedEntries.Held(
                view.id(),
                view.readers().stream().map(Organisation::code).filter(isOurs).toList(),
                deeds(
                        about,
                        record -> record.fact().action() == Action.CONSENT_REQUESTED
                                && entry.consents().get(record.fact().detail()) == Consent.REQUESTED),
                deeds(about, record -> OPENINGS.contains(record.fact().action())));
    }

    static List<CarriedEntries.Deed> deeds(List<LogRecord> records, Predicate<LogRecord> wanted) {
        return records.stream()
                .filter(wanted)
                .map(record -> new CarriedEntries.Deed(
                        record.fact().action(),
                        String.valueOf(record.author().organisation()),
                        record.fact().detail(),
                        record.at()))
                .toList();
    }
}

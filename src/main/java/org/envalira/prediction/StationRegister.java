package org.envalira.prediction;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.border.Border;
import org.envalira.complaint.NewEntries;
import org.envalira.complaint.request.EntryOptions;
import org.envalira.complaint.request.EntryRequest;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.Reference;
import org.envalira.database.LateTransaction;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.input.Download;
import org.envalira.input.Faults;
import org.envalira.input.Form;
import org.envalira.input.Ids;
import org.envalira.input.Input;
import org.envalira.input.Paging;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.input.field.Default;
import org.envalira.input.field.Dynamic;
import org.envalira.input.field.Text;
import org.envalira.language.Folding;
import org.envalira.language.Phrase;
import org.envalira.sitecheck.request.StationFields;
import org.envalira.sitecheck.station.Omission;
import org.envalira.sitecheck.station.Station;
import org.envalira.sitecheck.station.StationExport;
import org.envalira.sitecheck.station.StationFile;
import org.envalira.sitecheck.station.StationList;
import org.envalira.sitecheck.station.Stations;
import org.envalira.table.Spreadsheet;
import org.envalira.table.Unread;
import org.envalira.table.list.ListUpload;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Each operator's stations, apart from any complaint. Its administration reads them too; nobody else does. */
@Service
@RequiredArgsConstructor
public class StationRegister {
    /** In one operator's list from one supplier. */
    static final int MOST_STATIONS = 20_000;

    /**
     * One station, or a file of them.
     *
     * @param keepGone whether stations of earlier files stay though this one lacks them
     * @param previewed the digest of a preview; the file is then refused if it would do anything else
     */
    public record Supply(
            @Nullable Upload file,
            StationFields station,
            boolean keepGone,
            @Nullable String previewed,
            boolean rememberColumns,
            @Dynamic Form columns) {}

    /** What was saved, with the station if there was only one, typed. */
    public record Saved(
            @JsonUnwrapped @Nullable RegisteredStation station,
            int added,
            int changed,
            int gone,
            int unchanged,
            Map<String, Integer> leftOut,
            Unread unread,
            List<StationList.OddValue> oddValues) {}

    /** A file as it was read, and what saving it would do. With faults it would do nothing. */
    public record Preview(StationFile.Read read, RegisterChanges changes) {}

    /** Words of a site's name, or an operator, a technology, a band, a channel or a code. */
    public record Search(@Default("") String q, Paging paging) {}

    /** Registered stations, by their ids, to make an entry of. */
    public record Chosen(
            List<String> stations, @Text @Nullable String text, EntryOptions options) implements EntryRequest {}

    private final RegisterStore store;
    private final Stations stations;
    private final NewEntries newEntries;
    private final Organisations organisations;
    private final Versions versions;
    private final AuditLog log;
    private final LateTransaction transaction;

    public List<RegisteredStation> all(Actor actor) {
        return store.readBy(actor);
    }

    /** The typed ones first. */
    public List<RegisteredStation> matching(Actor actor, String words) {
        actor.requireMember();
        List<String> wanted = List.of(Folding.fold(words).split("\\s+", -1));
        return all(actor).stream()
                .filter(one -> wanted.stream().allMatch(word -> word.isEmpty() || one.mentions(word)))
                .sorted(Comparator.comparing(one -> !one.typed()))
                .toList();
    }

    public Optional<RegisteredStation> find(Actor actor, String id) {
        return Ids.parse(id).flatMap(known -> store.find(actor, known));
    }

    /** A file replaces what the same supplier's earlier files gave for the operators that it names. Typed stations stay. */
    public Saved supply(Actor actor, Input<Supply> input) {
        actor.requireMember();
        actor.requireHandler();
        if (!input.hasFiles()) {
            return addOne(actor, input);
        }
        Supply sent = input.valid();
        StationList list = stations.preview(
                        actor,
                        Input.of(new ListUpload(requireNonNull(sent.file()), sent.rememberColumns(), sent.columns())))
                .orRefuse();
        return transaction.write(() -> {
            store.lock(actor.organisation());
            List<RegisteredStation> before = all(actor);
            RegisterChanges found = changes(actor, before, list);
            if (found.added().size() + found.changed().size() + found.unchanged() == 0) {
                throw Refusal.invalid("file", "register-of-stations.none-yours");
            }
            if (sent.previewed() != null && !sent.previewed().equals(found.digest())) {
                throw Refusal.conflict("register-of-stations.not-previewed");
            }
            RegisterChanges changes = sent.keepGone() ? found.keepingGone() : found;
            write(actor, changes.appliedTo(before), changes.touched());
            return new Saved(
                    null,
                    changes.added().size(),
                    changes.changed().size(),
                    changes.gone().size(),
                    changes.unchanged(),
                    changes.leftOut(),
                    changes.unread(),
                    changes.oddValues());
        });
    }

    private Saved addOne(Actor actor, Input<Supply> input) {
        RegisteredStation one = input.valid((sent, faults) -> typed(actor, UUID.randomUUID(), sent.station(), faults));
        return transaction.write(() -> {
            store.lock(actor.organisation());
            write(actor, Stream.concat(Stream.of(one), all(actor).stream()).toList(), Stream.of(one));
            return new Saved(one, 1, 0, 0, 0, Map.of(), Unread.NOTHING, List.of());
        });
    }

    private RegisteredStation typed(Actor actor, UUID id, StationFields fields, Faults faults) {
        Station station = stations.read(fields, actor.organisation(), faults);
        requireNear(versions.border(), station, faults);
        Optional<Organisation> operator = operatorOf(station, actor.organisation());
        if (operator.isEmpty() && isPlaced(faults)) {
            faults.fault("network", "register-of-stations.not-yours");
        }
        return new RegisteredStation(id, station, operator.orElse(actor.organisation()), actor.organisation(), true);
    }

    /** Fields that are not sent stay. Its editor becomes its supplier, so that the administration cannot pass on what an operator adds. */
    @Transactional
    public RegisteredStation edit(Actor actor, UUID id, Input<StationFields> input) {
        toChange(actor, id);
        store.lock(actor.organisation());
        RegisteredStation old = toChange(actor, id);
        RegisteredStation next = input.withDefaults(StationFields.of(old.station()))
                .valid((fields, faults) -> {
                    if (fields.x() != null || fields.y() != null) {
                        faults.fault("x", "register-of-stations.move-in-degrees");
                    }
                    return typed(actor, id, fields, faults);
                });
        write(
                actor,
                all(actor).stream().map(one -> one.id().equals(id) ? next : one).toList(),
                Stream.of(old, next));
        return next;
    }

    /** Refuses unless the actor may edit or remove it. */
    public RegisteredStation toChange(Actor actor, UUID id) {
        RegisteredStation one = find(actor, id.toString()).orElseThrow(Refusal::missing);
        actor.requireHandler();
        if (!one.isAtDisposalOf(actor)) {
            throw Refusal.forbidden("register-of-stations.operators-own");
        }
        return one;
    }

    /** Those that a search finds. */
    @Transactional
    public Download export(Actor actor, String words, String type) {
        Download file = StationExport.of(
                matching(actor, words).stream().map(RegisteredStation::station).toList(), Spreadsheet.of(type));
        log.record(actor.author(), AuditFact.of(Action.EXPORTED, "stations", type));
        return file;
    }

    /** Stores nothing, unless the columns are to be remembered. */
    public Preview preview(Actor actor, Input<ListUpload> input) {
        actor.requireHandler();
        StationFile.Read read = stations.preview(actor, input);
        return new Preview(read, changes(actor, all(actor), read.list()));
    }

    private RegisterChanges changes(Actor actor, List<RegisteredStation> register, StationList list) {
        Organisation supplier = actor.organisation();
        Map<String, Integer> leftOut = new TreeMap<>(list.leftOut());
        List<RegisteredStation> file = new ArrayList<>();
        for (Station station : list.stations()) {
            Optional<Organisation> operator = operatorOf(station, supplier);
            boolean near = versions.border().isNear(station.latitude(), station.longitude());
            if (near && operator.isPresent()) {
                file.add(new RegisteredStation(UUID.randomUUID(), station, operator.get(), supplier, false));
            } else {
                leftOut.merge((near ? Omission.NOT_YOURS : Omission.FAR_FROM_BORDER).code(), 1, Integer::sum);
            }
        }
        return RegisterChanges.between(register, file, supplier, leftOut, list);
    }

    /** Empty for a station that is not the supplier's to keep. */
    private Optional<Organisation> operatorOf(Station station, Organisation supplier) {
        Organisation owner = Optional.ofNullable(station.network())
                .flatMap(organisations::ofNetwork)
                .orElse(supplier);
        return Optional.of(owner)
                .filter(operator -> station.country().equals(supplier.country())
                        && operator.country().equals(supplier.country())
                        && (supplier.isAdministration() || operator.equals(supplier)));
    }

    @Transactional
    public void remove(Actor actor, UUID id) {
        RegisteredStation gone = toChange(actor, id);
        store.lock(actor.organisation());
        write(actor, all(actor).stream().filter(one -> !one.id().equals(id)).toList(), Stream.of(gone));
    }

    /** Only the lists that hold a touched station are written. */
    private void write(Actor actor, List<RegisteredStation> register, Stream<RegisteredStation> touched) {
        touched.map(one -> List.of(one.operator(), one.suppliedBy())).distinct().forEach(list -> {
            store.write(list.get(0), list.get(1), register.stream());
            log.record(
                    actor.author(),
                    AuditFact.of(Action.STATIONS_CHANGED, list.get(0).code()));
        });
    }

    /** The entry is a copy, with readers like any other. */
    public Stations.Listed addToComplaint(Actor actor, Reference reference, Input<Chosen> input) {
        Map<String, RegisteredStation> known =
                all(actor).stream().collect(Collectors.toMap(one -> one.id().toString(), one -> one));
        List<Station> chosen = newEntries.valid(actor, reference, EntryKind.STATION, input, (sent, faults) -> {
            faults.required("stations", sent.stations().isEmpty() ? null : sent);
            List<RegisteredStation> found = sent.stations().stream()
                    .flatMap(id -> Stream.ofNullable(faults.lookUp(
                            "stations",
                            id,
                            key -> Optional.ofNullable(known.get(key)),
                            Phrase.of("register-of-stations.unknown"))))
                    .toList();
            if (!found.stream().allMatch(one -> one.isAtDisposalOf(actor))) {
                faults.fault("stations", "register-of-stations.operators-own");
            }
            return found.stream().map(RegisteredStation::station).toList();
        });
        Chosen sent = input.valid();
        return stations.add(actor, reference, StationList.of(chosen), null, sent.text(), sent.options());
    }

    /** A position that has a fault of its own is passed over. */
    public static void requireNear(Border border, Station station, Faults faults) {
        if (isPlaced(faults) && !border.isNear(station.latitude(), station.longitude())) {
            faults.fault("latitude", "register-of-stations.too-far");
        }
    }

    static boolean isPlaced(Faults faults) {
        return Stream.of("latitude", "longitude", "x", "y").noneMatch(faults::hasFault);
    }
}

package org.envalira.pairing;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Function;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.CarriedComplaints;
import org.envalira.complaint.carried.Carriages;
import org.envalira.complaint.carried.CarriedComplaint;
import org.envalira.complaint.carried.CarriedEntries;
import org.envalira.complaint.view.Reference;
import org.envalira.crypto.Digests;
import org.envalira.database.Installation;
import org.envalira.database.LateTransaction;
import org.envalira.database.StoredJson;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.OrganisationAdministration;
import org.envalira.directory.contact.CarriedLists;
import org.envalira.directory.contact.ListCarriage;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.hibernate.exception.DataException;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.stereotype.Service;

/** Makes the parcels for the paired installation, and takes in those that come from it. */
@Service
@RequiredArgsConstructor
public class Parcels {
    /** Of files in one letter's parcel, unless one entry alone is larger. The rest goes with the next. */
    public static final int MOST_MEGABYTES_BY_LETTER = 52;

    private static final int MOST_MEGABYTES_POSTED = 200;

    /**
     * What a parcel holds, before it is taken in.
     *
     * @param complaint null for contact lists
     * @param contacts how many are on a list that is new; null if it has none
     */
    public record ParcelPreview(
            Organisation from,
            CarriedComplaints.@Nullable Brings complaint,
            @Nullable Integer contacts) {}

    /** A parcel that was taken in. One of contact lists has no complaint. */
    public record Taken(Organisation from, @Nullable Reference complaint) {}

    /** A parcel that is yet to be sealed. Two that tell the same have one digest. */
    record Packed(Parcel parcel, List<Upload.Content> files, String digest) {}

    /** Is given a sealed parcel, which is deleted afterwards. */
    @FunctionalInterface
    interface Use<T, E extends Exception> {
        T of(Envelope envelope) throws IOException, E;
    }

    private final Pairings pairings;
    private final PairingRows rows;
    private final CarriedComplaints complaints;
    private final Carriages carriages;
    private final ListCarriage lists;
    private final OrganisationAdministration directory;
    private final Installation installation;
    private final LateTransaction transaction;

    /** The caller has found that the complaint is the actor's to write about. The parcel can be read while the function runs. */
    public <T> T ofComplaint(Actor actor, Reference reference, Function<Upload, T> use) {
        Pair pair = pairOf(actor);
        return sealed(
                pair,
                packComplaint(pair, reference, MOST_MEGABYTES_BY_LETTER),
                envelope -> use.apply(envelope.named(reference.text())));
    }

    public <T> T ofLists(Actor actor, Function<Upload, T> use) {
        Pair pair = pairOf(actor);
        return sealed(pair, packLists(pair), envelope -> use.apply(envelope.named("contacts")));
    }

    private Pair pairOf(Actor actor) {
        actor.requireAdministration();
        actor.requireHandler();
        return pairings.current()
                .filter(pair -> pair.administration().equals(actor.member()) && actor.letter() == null)
                .orElseThrow(() -> Refusal.invalid("mail", "parcel.not-paired"));
    }

    Packed packToPost(Pair pair, Reference reference) {
        return packComplaint(pair, reference, MOST_MEGABYTES_POSTED);
    }

    private Packed packComplaint(Pair pair, Reference reference, int mostMegabytes) {
        CarriedComplaints.Packed packed = complaints.pack(pair.peer(), reference);
        List<Parcel.Enclosed> enclosed = new ArrayList<>();
        List<Upload.Content> files = new ArrayList<>();
        long bytes = 0;
        for (CarriedEntries.Own entry : packed.complaint().entries().own()) {
            Map<String, Upload.Content> parts = packed.files().get(entry.id());
            long size =
                    entry.files().stream().mapToLong(CarriedEntries.Part::size).sum();
            if (parts != null && (bytes == 0 || bytes + size <= mostMegabytes * Upload.MEGABYTE)) {
                bytes += size;
                for (CarriedEntries.Part part : entry.files()) {
                    enclosed.add(new Parcel.Enclosed(entry.id(), part.name(), part.size()));
                    files.add(requireNonNull(parts.get(part.name())));
                }
            }
        }
        return new Packed(
                parcel(pair, packed.counter(), packed.complaint(), null, enclosed),
                files,
                packed.complaint().digest());
    }

    Packed packLists(Pair pair) {
        Parcel parcel = parcel(pair, 0, null, lists.pack(pair.peer()), List.of());
        return new Packed(parcel, List.of(), Digests.of(StoredJson.writeBare(parcel)));
    }

    private Parcel parcel(
            Pair pair,
            long counter,
            @Nullable CarriedComplaint complaint,
            @Nullable CarriedLists contactLists,
            List<Parcel.Enclosed> files) {
        return new Parcel(
                Parcel.FORMAT,
                pair.administration().code(),
                pair.peer().code(),
                pair.generation(),
                counter,
                pairings.operatorsOf(pair.administration()),
                complaint,
                contactLists,
                files);
    }

    <T, E extends Exception> T sealed(Pair pair, Packed packed, Use<T, E> use) throws E {
        try (Envelope envelope = new Envelope()) {
            envelope.seal(pair, packed.parcel(), packed.files());
            return use.of(envelope);
        } catch (IOException | GeneralSecurityException failure) {
            throw new IllegalStateException("A parcel could not be made", failure);
        }
    }

    /** Stores nothing. */
    public ParcelPreview preview(Actor actor, Upload file) {
        Pair pair = pairOf(actor);
        return opened(pair, file, opened -> {
            CarriedLists told = opened.parcel().lists();
            CarriedLists.Latest latest = told == null ? null : told.latest();
            return new ParcelPreview(
                    pair.peer(),
                    arrived(pair, opened).map(complaints::preview).orElse(null),
                    latest != null && lists.isNew(pair.peer(), latest)
                            ? latest.contacts().size()
                            : null);
        });
    }

    public Taken take(Actor actor, Upload file) {
        Pair pair = pairOf(actor);
        return opened(pair, file, opened -> take(actor, pair, opened));
    }

    private static <T> T opened(Pair pair, Upload file, Function<Envelope.Opened, T> use) {
        try (InputStream bytes = file.open();
                Envelope envelope = new Envelope()) {
            return use.apply(envelope.open(pair, Envelope.headerOf(pair, bytes), bytes));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static Optional<CarriedComplaints.Arrived> arrived(Pair pair, Envelope.Opened opened) {
        return Optional.ofNullable(opened.parcel().complaint())
                .map(complaint -> new CarriedComplaints.Arrived(
                        pair.peer(), opened.parcel().counter(), opened.digest(), complaint, opened.files()));
    }

    Taken take(Actor by, Pair pair, Envelope.Opened opened) {
        Parcel parcel = opened.parcel();
        Runnable common = () -> {
            directory.learn(pair.peer(), parcel.operators());
            if (rows.notePeerGeneration(parcel.generation())) {
                carriages.all().forEach(complaint -> complaints.sendAgain(complaint, true));
            }
            Optional.ofNullable(parcel.lists()).ifPresent(told -> lists.receive(pair.peer(), told));
        };
        try {
            arrived(pair, opened)
                    .ifPresentOrElse(
                            arrived -> complaints.receive(by, arrived, common),
                            () -> transaction.write(() -> {
                                installation.lock();
                                common.run();
                                return parcel;
                            }));
        } catch (DataException | DataIntegrityViolationException | NoSuchElementException senseless) {
            // Such as a text that is longer than any that Envalira writes.
            throw Refusal.invalid("mail", "parcel.senseless");
        }
        return new Taken(
                pair.peer(),
                parcel.complaint() == null
                        ? null
                        : Reference.of(parcel.complaint().reference()));
    }
}

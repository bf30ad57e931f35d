package org.envalira.terrain;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.envalira.input.Download;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.language.Phrase;
import org.envalira.language.Words;
import org.envalira.runtime.AtomicFiles;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The tiles in a folder. They are read when first needed, and again when the folder has changed. */
final class TileFolder {
    private static final Logger LOG = LoggerFactory.getLogger(TileFolder.class);
    private static final int MOST_CELLS = 30_000_000;
    private static final int MOST_FILES = 30;

    /** A file as it was when the folder was listed. */
    record Found(String name, long size, long changed) {}

    /** A file's tile, or why it is not used. */
    record Read(@Nullable Tile tile, @Nullable Phrase problem) {}

    /** The files by name, and their ground; null if none is used. */
    record Loaded(Map<Found, Read> files, @Nullable Ground ground) {}

    final Path path;

    private final Supplier<Area> kept;
    private final Words words;
    private final ReentrantLock loading = new ReentrantLock();
    private volatile @Nullable Loaded loaded;

    TileFolder(Path path, Supplier<Area> kept, Words words) {
        this.path = path;
        this.kept = kept;
        this.words = words;
    }

    /** While somebody else reads new tiles, the old ones serve. */
    Loaded current() {
        Loaded last = loaded;
        return last != null && (loading.isLocked() || last.files.keySet().equals(Set.copyOf(list())))
                ? last
                : load(Map.of());
    }

    /** It is kept only if it can be used. Uploads take turns, since each is held in memory. */
    synchronized void add(String name, Upload file) throws IOException {
        Tile tile = TileFile.read(file, kept.get());
        if (!fits(
                tile,
                load(Map.of()).files.entrySet().stream()
                        .filter(other -> !other.getKey().name.equals(name))
                        .map(Map.Entry::getValue)
                        .toList())) {
            throw Refusal.tooLarge("file", "terrain.too-many", MOST_FILES, MOST_CELLS);
        }
        loading.lock();
        try {
            AtomicFiles.write(path.resolve(name), Download.of(file).body());
            load(Map.of(name, tile));
        } finally {
            loading.unlock();
        }
    }

    void remove(String name) throws IOException {
        Files.delete(path.resolve(list().stream()
                .map(Found::name)
                .filter(name::equals)
                .findFirst()
                .orElseThrow(Refusal::missing)));
    }

    /** The fresh tiles, by their files' names, have been read already. */
    private Loaded load(Map<String, Tile> fresh) {
        loading.lock();
        try {
            Loaded last = loaded;
            List<Found> files = list();
            if (last != null && fresh.isEmpty() && last.files.keySet().equals(Set.copyOf(files))) {
                return last;
            }
            Map<Found, Read> read = new LinkedHashMap<>();
            for (Found file : files) {
                Tile known = Optional.ofNullable(fresh.get(file.name))
                        .or(() -> Optional.ofNullable(last)
                                .map(before -> before.files.get(file))
                                .map(Read::tile))
                        .orElse(null);
                read.put(file, known != null ? new Read(known, null) : read(file, read.values()));
            }
            List<Tile> tiles = tilesOf(read.values());
            Loaded now = new Loaded(
                    read,
                    tiles.isEmpty()
                            ? null
                            : new Ground(
                                    tiles,
                                    Ground.Source.TILES,
                                    Integer.toHexString(files.toString().hashCode())));
            loaded = now;
            return now;
        } finally {
            loading.unlock();
        }
    }

    private Read read(Found file, Collection<Read> others) {
        Phrase problem = Phrase.of("terrain.too-many", MOST_FILES, MOST_CELLS);
        try {
            Tile tile = TileFile.read(
                    new Upload(file.name, file.size, () -> Files.newInputStream(path.resolve(file.name))), kept.get());
            if (fits(tile, others)) {
                return new Read(tile, null);
            }
        } catch (Refusal refusal) {
            problem = refusal.reason();
        }
        LOG.warn("The terrain file {} is not used: {}", file.name, words.say(problem, Locale.ENGLISH));
        return new Read(null, problem);
    }

    private static List<Tile> tilesOf(Collection<Read> files) {
        return files.stream().flatMap(file -> Stream.ofNullable(file.tile)).toList();
    }

    private static boolean fits(Tile tile, Collection<Read> others) {
        List<Tile> used = tilesOf(others);
        return used.size() < MOST_FILES
                && tile.size() + used.stream().mapToInt(Tile::size).sum() <= MOST_CELLS;
    }

    private List<Found> list() {
        File[] files = requireNonNullElse(
                path.toFile()
                        .listFiles(file -> file.isFile()
                                && !file.getName().startsWith(".")
                                && !file.getName().endsWith(".tmp")),
                new File[0]);
        return Arrays.stream(files)
                .sorted()
                .map(file -> new Found(file.getName(), file.length(), file.lastModified()))
                .toList();
    }
}

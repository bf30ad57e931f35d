package org.envalira.terrain;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.envalira.agreement.Versions;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.border.Plane;
import org.envalira.database.LateTransaction;
import org.envalira.directory.Actor;
import org.envalira.input.Download;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.language.Phrase;
import org.envalira.language.Words;
import org.envalira.runtime.AtomicFiles;
import org.envalira.runtime.Settings;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The installation's tiles. They are read when first needed, and again when their folder has changed. */
@Service
public class Terrain {
    private static final Logger LOG = LoggerFactory.getLogger(Terrain.class);

    /** A register holds stations up to 50 km away. */
    private static final int KEPT_AROUND_BORDER_M = 51_000;

    private static final int NEEDED_AROUND_BORDER_M = 5000;
    private static final int MOST_CELLS = 30_000_000;
    private static final int MOST_FILES = 30;

    /**
     * A file in the folder.
     *
     * @param stepM between its values, from north to south
     * @param problem why it is not used
     */
    public record TileView(
            String name,
            int stepM,
            int filledVoids,
            @Nullable String problem) {}

    /**
     * What the system administrator is told.
     *
     * @param needed the tiles that the border runs through, and whether the ground there is known
     * @param useful those that only distant stations need
     */
    public record Status(
            String folder,
            Ground.Source source,
            List<TileView> tiles,
            Map<String, Boolean> needed,
            List<String> useful) {}

    /** A tile to add. */
    public record NewTile(Upload file) {}

    /** A tile by its file's name. */
    public record TileName(String name) {}

    private record Found(Path path, long size, FileTime changed) {
        String name() {
            return path.getFileName().toString();
        }
    }

    private record Read(@Nullable Tile tile, @Nullable Phrase problem) {}

    private record Loaded(List<Found> files, Map<Found, Read> read, Ground ground) {}

    private final Path folder;
    private final boolean demo;
    private final Versions versions;
    private final Words words;
    private final AuditLog log;
    private final LateTransaction transaction;
    private volatile @Nullable Loaded loaded;

    Terrain(Settings settings, Versions versions, Words words, AuditLog log, LateTransaction transaction) {
        this.transaction = transaction;
        this.folder = Path.of(settings.terrainDir());
        this.demo = settings.demo();
        this.versions = versions;
        this.words = words;
        this.log = log;
    }

    public Ground ground() {
        return current().ground();
    }

    public Status status(Actor actor) {
        actor.requireSystem();
        Loaded now = current();
        Map<String, Boolean> needed = new LinkedHashMap<>();
        Area.around(versions.border().line(), NEEDED_AROUND_BORDER_M)
                .bySquare()
                .forEach((name, area) -> needed.put(
                        name,
                        now.ground().source() == Ground.Source.TILES
                                && now.ground().covers(area)));
        return new Status(
                folder.toAbsolutePath().normalize().toString(),
                now.ground().source(),
                now.files().stream()
                        .map(file -> view(file, requireNonNull(now.read().get(file))))
                        .toList(),
                needed,
                kept().bySquare().keySet().stream()
                        .filter(name -> !needed.containsKey(name))
                        .toList());
    }

    private TileView view(Found file, Read read) {
        Tile tile = read.tile();
        return tile == null
                ? new TileView(file.name(), 0, 0, words.of(read.problem()))
                : new TileView(
                        file.name(),
                        (int) Math.round(tile.grid.stepSouth() * Plane.metresPerDegreeNorth(tile.grid.north())),
                        tile.filledCells(),
                        null);
    }

    /** It is kept only if it can be used. One of the same name is replaced. */
    public Status add(Actor actor, Input<NewTile> input) {
        actor.requireSystem();
        Upload file = input.valid().file();
        String name = file.name().replaceAll("[^A-Za-z0-9._-]", "_").replaceFirst("^\\.*", "");
        synchronized (this) {
            Loaded now = current();
            Tile tile = TileFile.read(file, kept());
            List<Read> others = now.files().stream()
                    .filter(other -> !other.name().equals(name))
                    .map(now.read()::get)
                    .toList();
            if (!fits(tile, others)) {
                throw Refusal.tooLarge("file", "terrain.too-many", MOST_FILES, MOST_CELLS);
            }
            try {
                AtomicFiles.write(
                        folder.resolve(name.isEmpty() ? "tile" : name),
                        Download.of(file).body());
            } catch (IOException unwritable) {
                throw Refusal.conflict("terrain.cannot-write", folder.toString());
            }
        }
        Status status = status(actor);
        return transaction.write(() -> {
            log.record(actor.author(), AuditFact.of(Action.TILE_ADDED, "terrain"));
            return status;
        });
    }

    @Transactional
    public Status remove(Actor actor, Input<TileName> input) {
        actor.requireSystem();
        String name = input.valid().name();
        try {
            Files.delete(list().stream()
                    .filter(file -> file.name().equals(name))
                    .findFirst()
                    .orElseThrow(Refusal::missing)
                    .path());
        } catch (IOException unwritable) {
            throw Refusal.conflict("terrain.cannot-write", folder.toString());
        }
        log.record(actor.author(), AuditFact.of(Action.TILE_REMOVED, "terrain"));
        return status(actor);
    }

    private Loaded current() {
        Loaded last = loaded;
        return last != null && last.files().equals(list()) ? last : load();
    }

    private synchronized Loaded load() {
        List<Found> files = list();
        Loaded last = loaded;
        if (last != null && last.files().equals(files)) {
            return last;
        }
        Map<Found, Read> read = new LinkedHashMap<>();
        files.forEach(file -> read.put(
                file,
                Optional.ofNullable(last)
                        .map(before -> before.read().get(file))
                        .filter(known -> known.tile() != null)
                        .orElseGet(() -> read(file, read.values()))));
        List<Tile> tiles = read.values().stream()
                .flatMap(each -> Stream.ofNullable(each.tile()))
                .toList();
        Ground ground = !tiles.isEmpty()
                ? new Ground(
                        tiles,
                        Ground.Source.TILES,
                        Integer.toHexString(files.toString().hashCode()))
                : demo
                        ? new Ground(List.of(MadeUpRelief.around(versions.border())), Ground.Source.MADE_UP, "demo")
                        : Ground.NONE;
        Loaded now = new Loaded(files, read, ground);
        loaded = now;
        return now;
    }

    private Read read(Found file, Collection<Read> others) {
        Phrase problem = Phrase.of("terrain.too-many", MOST_FILES, MOST_CELLS);
        try {
            Tile tile = TileFile.read(
                    new Upload(file.name(), file.size(), () -> Files.newInputStream(file.path())), kept());
            if (fits(tile, others)) {
                return new Read(tile, null);
            }
        } catch (Refusal refusal) {
            problem = refusal.reason();
        }
        LOG.warn("The terrain file {} is not used: {}", file.name(), words.say(problem, Locale.ENGLISH));
        return new Read(null, problem);
    }

    private static boolean fits(Tile tile, Collection<Read> others) {
        List<Tile> used = others.stream()
                .flatMap(other -> Stream.ofNullable(other.tile()))
                .toList();
        return used.size() < MOST_FILES
                && tile.size() + used.stream().mapToInt(Tile::size).sum() <= MOST_CELLS;
    }

    private Area kept() {
        return Area.around(versions.border().line(), KEPT_AROUND_BORDER_M);
    }

    private List<Found> list() {
        File[] files = requireNonNullElse(
                folder.toFile()
                        .listFiles(file -> file.isFile()
                                && !file.getName().startsWith(".")
                                && !file.getName().endsWith(".tmp")),
                new File[0]);
        return Arrays.stream(files)
                .sorted()
                .map(file -> new Found(file.toPath(), file.length(), FileTime.fromMillis(file.lastModified())))
                .toList();
    }
}

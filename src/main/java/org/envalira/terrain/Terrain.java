package org.envalira.terrain;

import static java.util.Objects.requireNonNullElseGet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.envalira.agreement.Versions;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.border.Plane;
import org.envalira.database.LateTransaction;
import org.envalira.directory.Actor;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.language.Words;
import org.envalira.runtime.Settings;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.util.function.SingletonSupplier;

/** The ground as the installation knows it, and the system administrator's care of its tiles. */
@Service
public class Terrain {

    /** A register holds stations up to 50 km away. */
    private static final int KEPT_AROUND_BORDER_M = 51_000;

    private static final int NEEDED_AROUND_BORDER_M = 5000;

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

    private final TileFolder folder;
    private final Supplier<Ground> withoutTiles;
    private final Versions versions;
    private final Words words;
    private final AuditLog log;
    private final LateTransaction transaction;

    Terrain(Settings settings, Versions versions, Words words, AuditLog log, LateTransaction transaction) {
        this.transaction = transaction;
        this.folder = new TileFolder(Path.of(settings.terrainDir()), this::kept, words);
        this.withoutTiles = SingletonSupplier.of(() -> settings.demo()
                ? new Ground(List.of(MadeUpRelief.around(versions.border())), Ground.Source.MADE_UP, "demo")
                : Ground.NONE);
        this.versions = versions;
        this.words = words;
        this.log = log;
    }

    public Ground ground() {
        return requireNonNullElseGet(folder.current().ground(), withoutTiles);
    }

    public Status status(Actor actor) {
        actor.requireSystem();
        Ground ground = ground();
        Map<String, Boolean> needed = new LinkedHashMap<>();
        Area.around(versions.border().line(), NEEDED_AROUND_BORDER_M)
                .bySquare()
                .forEach((name, area) ->
                        needed.put(name, ground.source() == Ground.Source.TILES && ground.covers(area)));
        return new Status(
                folder.path.toAbsolutePath().normalize().toString(),
                ground.source(),
                folder.current().files().entrySet().stream()
                        .map(file -> view(file.getKey(), file.getValue()))
                        .toList(),
                needed,
                kept().bySquare().keySet().stream()
                        .filter(name -> !needed.containsKey(name))
                        .toList());
    }

    private TileView view(TileFolder.Found file, TileFolder.Read read) {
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
        try {
            folder.add(file.name().replaceAll("[^A-Za-z0-9._-]|^\\.|\\.(?=tmp$)|^$", "_"), file);
        } catch (IOException unwritable) {
            throw Refusal.conflict("terrain.cannot-write", folder.path.toString());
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
        try {
            folder.remove(input.valid().name());
        } catch (IOException unwritable) {
            throw Refusal.conflict("terrain.cannot-write", folder.path.toString());
        }
        log.record(actor.author(), AuditFact.of(Action.TILE_REMOVED, "terrain"));
        return status(actor);
    }

    private Area kept() {
        return Area.around(versions.border().line(), KEPT_AROUND_BORDER_M);
    }
}

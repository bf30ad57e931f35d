package org.envalira.database.chunks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.envalira.crypto.Keys;
import org.envalira.crypto.SealedColumn;
import org.envalira.input.Ids;
import org.envalira.runtime.AtomicFiles;
import org.envalira.runtime.DiskFull;
import org.envalira.runtime.PrivateFiles;
import org.springframework.util.Assert;
import org.springframework.util.FileSystemUtils;

/**
 * One file on the disk for each stored file, named by its id. After a line with the format's version, each chunk has a
 * slot of fixed size: four bytes of length, then the encrypted bytes. So any chunk is found without reading the others.
 */
public final class ChunkFolder implements ChunkStore {
    private static final byte[] FORMAT = "Envalira file 1\n".getBytes(UTF_8);

    /** Room for the length, and for the 34 bytes that encryption adds. */
    private static final int SLOT = CHUNK_BYTES + 64;

    /** On many file systems the database's own force waits for other files' unwritten bytes, so those are kept few. */
    private static final int CHUNKS_PER_FORCE = 16;

    private static final String DRAFTS = "rotating";

    private final Path folder;

    public ChunkFolder(Path folder) {
        this.folder = folder;
    }

    @Override
    public void put(UUID file, int number, byte[] sealed) {
        try {
            write(pathOf(file), number, sealed);
        } catch (IOException failure) {
            throw new DiskFull(failure);
        }
    }

    private void write(Path path, int number, byte[] sealed) throws IOException {
        Assert.isTrue(Integer.BYTES + sealed.length <= SLOT, "A chunk is larger than its slot");
        if (Files.notExists(path)) {
            AtomicFiles.forceFolder(
                    requireNonNull(PrivateFiles.createFolder(folder).getParent()));
            PrivateFiles.create(path);
        }
        try (RandomAccessFile target = new RandomAccessFile(path.toFile(), "rw")) {
            target.write(FORMAT);
            target.seek(startOf(number));
            target.write(ByteBuffer.allocate(Integer.BYTES + sealed.length)
                    .putInt(sealed.length)
                    .put(sealed)
                    .array());
            if ((number + 1) % CHUNKS_PER_FORCE == 0) {
                target.getFD().sync();
            }
        }
    }

    @Override
    public void force(UUID file) {
        try {
            AtomicFiles.force(pathOf(file), StandardOpenOption.WRITE);
            AtomicFiles.forceFolder(folder);
        } catch (IOException failure) {
            throw new DiskFull(failure);
        }
    }

    @Override
    public Optional<byte[]> get(UUID file, int number) {
        try (InputStream bytes = Files.newInputStream(pathOf(file))) {
            if (!Arrays.equals(bytes.readNBytes(FORMAT.length), FORMAT)) {
                return Optional.empty();
            }
            bytes.skipNBytes(startOf(number) - FORMAT.length);
            int length = new DataInputStream(bytes).readInt();
            return length <= 0 || length > SLOT
                    ? Optional.empty()
                    : Optional.of(bytes.readNBytes(length)).filter(chunk -> chunk.length == length);
        } catch (NoSuchFileException | EOFException missing) {
            return Optional.empty();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    @Override
    public void delete(UUID file) {
        try {
            // A rotation that was cut short may have left a copy.
            Files.deleteIfExists(folder.resolve(DRAFTS).resolve(file.toString()));
            if (Files.deleteIfExists(pathOf(file))) {
                AtomicFiles.forceFolder(folder);
            }
        } catch (IOException stuck) {
            throw new UncheckedIOException(stuck);
        }
    }

    /** Each file is written anew beside the old one, which it then replaces. */
    @Override
    public void sealAnew(Keys keys) {
        ChunkFolder drafts = new ChunkFolder(folder.resolve(DRAFTS));
        try {
            FileSystemUtils.deleteRecursively(drafts.folder);
            for (UUID file : files()) {
                // A file that a crash left unfinished has nothing that could be opened later.
                if (copyUnderNewKey(file, keys, drafts)) {
                    drafts.force(file);
                    Files.move(drafts.pathOf(file), pathOf(file), StandardCopyOption.ATOMIC_MOVE);
                    AtomicFiles.forceFolder(folder);
                }
            }
            FileSystemUtils.deleteRecursively(drafts.folder);
        } catch (IOException failure) {
            throw new DiskFull(failure);
        }
    }

    private boolean copyUnderNewKey(UUID file, Keys keys, ChunkFolder drafts) {
        try {
            forEachChunk(file, (chunk, number) -> {
                String purpose = SealedColumn.FILE_CHUNK.purpose(file, number);
                drafts.put(file, number, keys.seal(keys.unseal(chunk, purpose), purpose));
            });
            return Files.exists(drafts.pathOf(file));
        } catch (IllegalStateException unfinished) {
            return false;
        }
    }

    public List<UUID> files() {
        if (Files.notExists(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.flatMap(path -> Ids.parse(String.valueOf(path.getFileName())).stream())
                    .toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /**
     * Moves the chunks that release 0.1 kept in the table. They stay there until all are on the disk, so a move that is
     * cut short is simply made again.
     */
    public void takeOver(ChunkTable table) {
        for (UUID file : table.files()) {
            delete(file);
            table.numbersOf(file)
                    .forEach(number -> put(file, number, table.get(file, number).orElseThrow()));
            force(file);
        }
        table.clear();
    }

    private Path pathOf(UUID file) {
        return folder.resolve(file.toString());
    }

    private static long startOf(int number) {
        return FORMAT.length + (long) number * SLOT;
    }
}

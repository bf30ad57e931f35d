package org.envalira.runtime;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.envalira.input.Download;

/** Writes a file whole or not at all, readable by its owner only, and forces it to the disk. */
public final class AtomicFiles {
    private AtomicFiles() {}

    public static void write(Path file, Download.Body content) throws IOException {
        Path folder =
                PrivateFiles.createFolder(requireNonNull(file.toAbsolutePath().getParent()));
        Path draft = Files.createTempFile(folder, "unfinished", ".tmp");
        try {
            try (OutputStream target = new BufferedOutputStream(Files.newOutputStream(draft), 1 << 16)) {
                content.writeTo(target);
            }
            force(draft, StandardOpenOption.WRITE);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            forceFolder(folder);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** A file's name is safe only once its folder is. Windows has no way to ask for that. */
    public static void forceFolder(Path folder) throws IOException {
        if (PrivateFiles.isPosix(folder)) {
            force(folder, StandardOpenOption.READ);
        }
    }

    public static void force(Path path, OpenOption mode) throws IOException {
        try (FileChannel channel = FileChannel.open(path, mode)) {
            channel.force(true);
        }
    }
}

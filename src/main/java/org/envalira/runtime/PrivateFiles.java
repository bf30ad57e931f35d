package org.envalira.runtime;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import org.slf4j.LoggerFactory;

/** Files and folders that only their owner can read. On a file system without such permissions they are ordinary ones. */
public final class PrivateFiles {
    private PrivateFiles() {}

    /** A folder that exists is left as it is: it may hold other things than ours. */
    public static Path createFolder(Path folder) throws IOException {
        return Files.isDirectory(folder) ? folder : Files.createDirectories(folder, permissions(folder, "rwx------"));
    }

    /** Makes the file if it is missing, and otherwise takes away what others may do with it. */
    public static Path create(Path file) throws IOException {
        try {
            return Files.createFile(file, permissions(file, "rw-------"));
        } catch (FileAlreadyExistsException exists) {
            restrict(file);
            return file;
        }
    }

    /** Only a file's owner can change its permissions, so somebody else's is left, with a warning. */
    public static void restrict(Path file) {
        try {
            if (isPosix(file) && Files.exists(file)) {
                Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
            }
        } catch (IOException refused) {
            LoggerFactory.getLogger(PrivateFiles.class)
                    .warn("{} could not be made private: {}", file, refused.toString());
        }
    }

    static boolean isPosix(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    private static FileAttribute<?>[] permissions(Path path, String mode) {
        return isPosix(path)
                ? new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(mode))}
                : new FileAttribute<?>[0];
    }
}

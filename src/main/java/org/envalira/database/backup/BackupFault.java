package org.envalira.database.backup;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.stream.Stream;
import org.envalira.language.Coded;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;

/** Why a backup could not be made. */
enum BackupFault implements Coded {
    FORBIDDEN,
    NO_FOLDER,
    DISK_FULL,
    FILES_MISSING,
    DATABASE,
    OTHER;

    /** Java has no exception of its own for a full or a read-only disk, so the system's words are read. */
    static BackupFault of(Exception failure) {
        if (failure instanceof IncompleteBackup) {
            return FILES_MISSING;
        }
        String words = failure + " " + NestedExceptionUtils.getMostSpecificCause(failure);
        if (failure instanceof AccessDeniedException || words.contains("Read-only")) {
            return FORBIDDEN;
        }
        if (failure instanceof FileAlreadyExistsException
                || failure instanceof NoSuchFileException
                || words.contains("Not a directory")) {
            return NO_FOLDER;
        }
        if (Stream.of("No space", "quota", "too large", "not enough space").anyMatch(words::contains)) {
            return DISK_FULL;
        }
        return failure instanceof DataAccessException ? DATABASE : OTHER;
    }
}

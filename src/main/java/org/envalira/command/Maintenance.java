package org.envalira.command;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import lombok.RequiredArgsConstructor;
import org.envalira.account.member.Recovery;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.audit.Author;
import org.envalira.audit.Chains;
import org.envalira.complaint.ComplaintVerifier;
import org.envalira.database.Installation;
import org.envalira.database.Snapshots;
import org.envalira.database.backup.Backups;
import org.envalira.database.backup.KeyRotation;
import org.envalira.input.Refusal;
import org.envalira.language.Words;
import org.envalira.runtime.PrivateFiles;
import org.springframework.context.annotation.Lazy;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** What each command does. It is made only when one runs. */
@Service
@Lazy
@RequiredArgsConstructor
class Maintenance {

    private final Snapshots snapshots;
    private final Chains chains;
    private final ComplaintVerifier complaintVerifier;
    private final Backups backups;
    private final Installation installation;
    private final KeyRotation rotation;
    private final Recovery recovery;
    private final TransactionTemplate transactions;
    private final AuditLog log;
    private final Words words;

    /** False if it failed. */
    boolean run(Command command, List<String> operands, Runnable closeDatabase, Consumer<String> out)
            throws IOException {
        return switch (command) {
            case VERIFY -> verify(out);
            case BACKUP -> backUp(placeOf(operands.get(0)), out);
            case RESTORE -> afterRestoring(out);
            case ROTATE_KEYS -> rotateKeys(closeDatabase, out);
            case RECOVER -> recover(operands, out);
        };
    }

    private boolean verify(Consumer<String> out) {
        AtomicInteger faults = new AtomicInteger();
        Consumer<String> fault = out.andThen(line -> faults.incrementAndGet());
        snapshots.read(() -> {
            long records = chains.verify(fault);
            int complaints = complaintVerifier.verify(fault);
            out.accept("Records checked: " + records + ". Complaints checked: " + complaints + ". "
                    + (faults.get() == 0 ? "All is as it was logged." : "Faults found: " + faults + "."));
        });
        return faults.get() == 0;
    }

    /** A name that ends in a slash is a folder's, though a Path forgets that. */
    private static Path placeOf(String typed) throws IOException {
        Path place = Path.of(typed);
        if (!typed.endsWith("/") && !typed.endsWith(File.separator)) {
            return place;
        }
        if (Files.isRegularFile(place)) {
            throw new FileSystemException(
                    place.toString(), null, "it is a file, and not a folder: move it, or choose another name");
        }
        return Files.isDirectory(place) ? place : PrivateFiles.createFolder(place);
    }

    private boolean backUp(Path place, Consumer<String> out) throws IOException {
        out.accept("Backed up to " + backups.write(place)
                + "\nRestoring it takes the key file, which is not in it: keep a copy of that elsewhere.");
        note(Action.BACKED_UP);
        return true;
    }

    private boolean afterRestoring(Consumer<String> out) {
        transactions.executeWithoutResult(transaction -> installation.forgetJobs());
        out.accept("Restored. Mail stays off until the system administrator turns it on.");
        boolean sound = verify(out);
        note(Action.RESTORED);
        return sound;
    }

    private boolean rotateKeys(Runnable closeDatabase, Consumer<String> out) {
        if (!verify(out)) {
            out.accept("The keys were not rotated: signing the log anew would hide these faults.");
            return false;
        }
        Path old = rotation.ofContents(chains::signAnew);
        note(Action.KEYS_ROTATED);
        closeDatabase.run();
        rotation.ofDatabaseFile();
        out.accept(
                "The keys are rotated. Copy the new key file to wherever you keep it, and make a backup.\nEarlier backups need the old one: move "
                        + old + " off this server.");
        return true;
    }

    private boolean recover(List<String> operands, Consumer<String> out) {
        try {
            String link = operands.equals(List.of("system"))
                    ? recovery.ofSystem()
                    : recovery.ofOrganisation(operands.get(0), operands.size() > 1 ? operands.get(1) : "");
            out.accept("This is logged. The link works once:\n" + link);
            return true;
        } catch (Refusal refusal) {
            refusal.faults()
                    .forEach(fault -> out.accept(fault.field() + ": " + words.say(fault.message(), Locale.ENGLISH)));
            return false;
        }
    }

    private void note(Action action) {
        transactions.executeWithoutResult(
                transaction -> log.record(Author.SERVER, AuditFact.of(action, "installation")));
    }
}

package org.envalira.database.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.database.Installation;
import org.envalira.database.JobOutcomes;
import org.envalira.runtime.PrivateFiles;
import org.envalira.runtime.Settings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Makes a backup each night, if a folder is set. One that was missed or failed is made up for within the hour. */
@Component
@RequiredArgsConstructor
public class NightlyBackup {
    private static final Logger LOG = LoggerFactory.getLogger(NightlyBackup.class);

    private final Backups backups;
    private final Installation installation;
    private final Clock clock;
    private final Settings settings;
    private final JobOutcomes outcomes;

    private boolean isOn() {
        return !settings.backupDir().isEmpty();
    }

    @Scheduled(initialDelayString = "${envalira.sweep-every}", fixedDelayString = "${envalira.sweep-every}")
    public void runIfDue() {
        ZonedDateTime now = ZonedDateTime.now(clock);
        ZonedDateTime today = now.with(LocalTime.parse(settings.backupAt()));
        Instant due = (today.isAfter(now) ? today.minusDays(1) : today).toInstant();
        if (!isOn()
                || isDoneSince(due)
                || !installation.claimBackup(now.minusHours(1).toOffsetDateTime(), now.toOffsetDateTime())) {
            return;
        }
        try {
            Path place = PrivateFiles.createFolder(Path.of(settings.backupDir()));
            LOG.info("Backed up to {}", backups.write(place));
            dropOld(place);
            outcomes.nightlyBackupMade();
        } catch (IOException failure) {
            LOG.error(
                    "The backup to {} failed, and is tried again in an hour: {}",
                    settings.backupDir(),
                    failure.toString());
            outcomes.failed(JobOutcomes.Job.BACKUP, BackupFault.of(failure), String.valueOf(failure.getMessage()));
        } catch (RuntimeException failure) {
            // Its message could quote a row.
            outcomes.failed(JobOutcomes.Job.BACKUP, BackupFault.of(failure), "");
            throw failure;
        }
    }

    /** A backup by command counts, unless the nightly one has yet to show that it works. */
    private boolean isDoneSince(Instant due) {
        return installation.lastBackup().filter(last -> !last.isBefore(due)).isPresent()
                && installation.hasTriedNightlyBackup()
                && outcomes.failureOf(JobOutcomes.Job.BACKUP).isEmpty();
    }

    private void dropOld(Path place) throws IOException {
        try (Stream<Path> files = Files.list(place)) {
            for (Path old : files.filter(
                            file -> String.valueOf(file.getFileName()).matches("envalira-\\d{8}-\\d{6}\\.backup"))
                    .sorted(Comparator.reverseOrder())
                    .skip(settings.backupsKept())
                    .toList()) {
                Files.delete(old);
            }
        }
    }
}

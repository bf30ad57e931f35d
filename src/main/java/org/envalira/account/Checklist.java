package org.envalira.account;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.database.Installation;
import org.envalira.database.JobOutcomes;
import org.envalira.directory.Actor;
import org.envalira.language.Coded;
import org.envalira.mail.Outbox;
import org.envalira.runtime.Settings;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What the system administrator must see to: mail, backups and the key file. It reports what happened, not what is set. */
@Service
@Transactional
@RequiredArgsConstructor
public class Checklist {
    /** A night was missed if the last backup is older, even on the day when the clocks go back. */
    private static final Duration BACKUP_IS_FRESH = Duration.ofHours(27);

    /** How a job stands. */
    public enum Health implements Coded {
        OFF,
        /** It is on, but has not succeeded yet, or not lately. */
        UNPROVEN,
        WORKING,
        FAILING
    }

    /** A job, with its last success and the failure since, if any. */
    public record JobStatus(Health health, @Nullable Instant succeededAt, JobOutcomes.@Nullable Failure failure) {}

    /** The whole list. */
    public record InstallationStatus(JobStatus mail, JobStatus backups, String keyFile, boolean keyFileCopied) {}

    private final JobOutcomes outcomes;
    private final Installation installation;
    private final Outbox outbox;
    private final AuditLog log;
    private final Settings settings;
    private final Clock clock;

    @Transactional(readOnly = true)
    public InstallationStatus status(Actor actor) {
        actor.requireSystem();
        return new InstallationStatus(
                statusOf(JobOutcomes.Job.MAIL, outbox.isOn(), outcomes.lastMailSent(), Instant.EPOCH),
                statusOf(
                        JobOutcomes.Job.BACKUP,
                        !settings.backupDir().isEmpty(),
                        installation.lastBackup(),
                        installation.hasTriedNightlyBackup() ? clock.instant().minus(BACKUP_IS_FRESH) : Instant.MAX),
                Path.of(settings.keyFile()).toAbsolutePath().normalize().toString(),
                installation.isKeyFileCopied());
    }

    private JobStatus statusOf(JobOutcomes.Job job, boolean on, Optional<Instant> succeededAt, Instant freshSince) {
        Optional<JobOutcomes.Failure> failure = outcomes.failureOf(job).filter(any -> on);
        Health proven = succeededAt.filter(freshSince::isBefore).isPresent() ? Health.WORKING : Health.UNPROVEN;
        return new JobStatus(
                !on ? Health.OFF : failure.isPresent() ? Health.FAILING : proven,
                succeededAt.orElse(null),
                failure.orElse(null));
    }

    public void confirmKeyFileCopied(Actor actor) {
        actor.requireSystem();
        installation.keyFileCopied();
        log.record(actor.author(), AuditFact.of(Action.KEY_FILE_COPIED, "installation"));
    }

    /** The backup and the stuck mail are tried at the next sweep. */
    public void tryAgain(Actor actor) {
        actor.requireSystem();
        installation.releaseBackupClaim();
        outbox.retryStuck();
    }
}

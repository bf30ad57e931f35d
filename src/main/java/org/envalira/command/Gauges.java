package org.envalira.command;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.time.Instant;
import lombok.RequiredArgsConstructor;
import org.envalira.database.Installation;
import org.envalira.escalation.Sweep;
import org.envalira.mail.MailDispatcher;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Component;

/** What to raise an alarm on. None of it counts complaints. */
@Component
@ConditionalOnWebApplication
@RequiredArgsConstructor
class Gauges implements MeterBinder {

    private final Sweep sweep;
    private final MailDispatcher dispatcher;
    private final Installation installation;

    @Override
    public void bindTo(MeterRegistry registry) {
        Gauge.builder("envalira.last.sweep", () -> sweep.lastRun().getEpochSecond())
                .baseUnit("seconds")
                .description("When this instance last finished a sweep, in Unix time")
                .register(registry);
        Gauge.builder(
                        "envalira.last.backup",
                        () -> installation.lastBackup().orElse(Instant.EPOCH).getEpochSecond())
                .baseUnit("seconds")
                .description("When the last backup was made, in Unix time")
                .register(registry);
        Gauge.builder("envalira.mail.waiting", dispatcher::waiting)
                .description("Messages in the outbox")
                .register(registry);
    }
}

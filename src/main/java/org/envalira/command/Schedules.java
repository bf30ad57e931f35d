package org.envalira.command;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.envalira.database.Outages;
import org.envalira.runtime.Redacted;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.task.ThreadPoolTaskSchedulerCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.scheduling.annotation.EnableScheduling;

/** Only a server runs jobs. A job that fails is tried again at its next turn. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
@EnableScheduling
class Schedules {
    private static final Logger LOG = LoggerFactory.getLogger(Schedules.class);
    private static final Duration OUTAGE_TOLD_EVERY = Duration.ofMinutes(1);

    private volatile Instant outageToldAt = Instant.EPOCH;

    @Bean
    ThreadPoolTaskSchedulerCustomizer quietFailures(Clock clock) {
        return scheduler -> scheduler.setErrorHandler(failure -> {
            if (!Outages.explain(failure)) {
                LOG.error("A job failed", Redacted.of(failure));
            } else if (outageToldAt.plus(OUTAGE_TOLD_EVERY).isBefore(clock.instant())) {
                outageToldAt = clock.instant();
                LOG.error(
                        "The database cannot be reached, or its disk is full. Envalira carries on once that is mended.");
            }
        });
    }
}

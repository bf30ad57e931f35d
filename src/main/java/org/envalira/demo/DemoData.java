package org.envalira.demo;

import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.envalira.account.member.Setup;
import org.envalira.escalation.Sweep;
import org.envalira.mail.Outbox;
import org.envalira.notification.Notices;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Fills an empty demo, day by day and all or nothing, before the first request is taken. */
@Component
@Profile("demo")
@RequiredArgsConstructor
class DemoData implements SmartInitializingSingleton {
    private static final LocalTime OFFICE_OPENS = LocalTime.of(8, 40);
    private static final int MINUTES_BETWEEN_ACTS = 47;

    /** The parties are taken to have dealt with older ones. */
    private static final int DAYS_OF_NOTICES = 4;

    private final Setup setup;
    private final DemoAccountsAndContacts people;
    private final DemoActions actions;
    private final DemoStations stations;
    private final Sweep sweep;
    private final Outbox outbox;
    private final Notices notices;
    private final DemoClock clock;
    private final TransactionTemplate transactions;
    private final EntityManager entities;
    private final ObjectProvider<DemoCountry.Code> alone;

    @Override
    public void afterSingletonsInstantiated() {
        if (setup.isPending() && alone.getIfAvailable() == null) {
            transactions.executeWithoutResult(transaction -> fill(DemoScript.load(), LocalDate.now(clock)));
        }
    }

    private void fill(DemoScript script, LocalDate today) {
        int first = script.stories().stream()
                .mapToInt(DemoScript.Story::daysAgo)
                .max()
                .orElse(0);
        clock.setTo(opening(today.minusDays(first + 1L)));
        people.assembleAll();
        people.proposeArrangement(script.arrangement());
        actions.addBorder(script.border());
        Map<String, String> references = new HashMap<>();
        for (int daysAgo = first; daysAgo > 0; daysAgo--) {
            clock.setTo(opening(today.minusDays(daysAgo)));
            sweep.run();
            for (DemoScript.Act act : script.stations()) {
                if (act.day() == daysAgo) {
                    stations.play(act);
                }
            }
            for (DemoScript.Story story : script.stories()) {
                for (DemoScript.Act act : story.acts()) {
                    if (story.daysAgo() - act.day() == daysAgo) {
                        clock.setTo(clock.instant().plusSeconds(60L * MINUTES_BETWEEN_ACTS));
                        actions.play(story.name(), act, references);
                    }
                }
            }
            entities.flush();
            entities.clear();
        }
        clock.reset();
        people.proposeRevision(script.revision());
        sweep.run();
        notices.deleteBefore(opening(today.minusDays(DAYS_OF_NOTICES)));
        outbox.holdAll();
    }

    private Instant opening(LocalDate day) {
        return day.atTime(OFFICE_OPENS).atZone(clock.getZone()).toInstant();
    }
}

package org.envalira.database.start;

import java.util.Map;
import org.envalira.crypto.Keys;
import org.envalira.database.Installation;
import org.envalira.database.ServerStore;
import org.envalira.database.Store;
import org.envalira.database.backup.Restoration;
import org.envalira.runtime.CannotStart;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.flyway.autoconfigure.FlywayConfigurationCustomizer;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Brings the schema up to date, after loading a backup if that is what was asked for. */
@Configuration(proxyBeanMethods = false)
class Migrations {
    /** H2 always sorts text that way. */
    @Bean
    FlywayConfigurationCustomizer collation(Store store) {
        return flyway ->
                flyway.placeholders(Map.of("by-code-point", store instanceof ServerStore ? "collate \"C\"" : ""));
    }

    @Bean
    FlywayMigrationStrategy migration(
            Store store, Keys keys, Installation installation, ObjectProvider<Restoration> restoration) {
        return flyway -> {
            restoration.ifAvailable(archive -> archive.into(flyway, keys, store.chunks(installation.database())));
            MigrationInfo current = requireKnown(flyway);
            if (current != null) {
                installation.check();
            }
            if (flyway.info().pending().length > 0 && current != null) {
                store.copyAside(installation.database(), current.getVersion().getVersion());
            }
            flyway.migrate();
            installation.mark();
            store.afterMigration(installation.database());
            store.makeDurable();
        };
    }

    private static @Nullable MigrationInfo requireKnown(Flyway flyway) {
        MigrationInfo current = flyway.info().current();
        if (current != null && current.getState() == MigrationState.FUTURE_SUCCESS) {
            throw new CannotStart(
                    "This data was written by a newer release of Envalira. Nothing was changed.",
                    "Run that release, or restore a backup from before the upgrade.");
        }
        return current;
    }
}

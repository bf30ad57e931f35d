package org.envalira.runtime;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

/** Points the health check and the metrics at the data folder's disk, unless the settings name another. Named in spring.factories. */
final class DataDisk implements ApplicationContextInitializer<ConfigurableApplicationContext> {
    /** The folder may not exist yet, or beside PostgreSQL never. Its nearest parent then stands for it. */
    @Override
    public void initialize(ConfigurableApplicationContext context) {
        ConfigurableEnvironment settings = context.getEnvironment();
        Path data = Path.of(settings.getProperty("envalira.data-dir", "."))
                .toAbsolutePath()
                .normalize();
        String watched = Stream.iterate(data, Objects::nonNull, Path::getParent)
                .filter(Files::exists)
                .findFirst()
                .orElse(data)
                .toString();
        settings.getPropertySources()
                .addLast(new MapPropertySource(
                        "data disk",
                        Map.of(
                                "management.health.diskspace.path",
                                watched,
                                "management.metrics.system.diskspace.paths[0]",
                                watched)));
    }
}

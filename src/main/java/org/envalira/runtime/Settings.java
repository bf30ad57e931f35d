package org.envalira.runtime;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.Duration;
import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;

/** The settings that start with {@code envalira.}. Their defaults are in application.properties, and docs/running.md explains them. */
@ConfigurationProperties("envalira")
public record Settings(
        @Written(pattern = "[^;]+", expected = "a folder whose name has no semicolon")
        String dataDir,

        @Written(pattern = ".+", expected = "a file") String keyFile,

        @Written(pattern = ".+", expected = "a folder, as file:/path")
        String agreement,

        @Written(
                pattern = "https?://[\\w.-]+(:\\d{1,5})?/?",
                expected = "a web address without a path, such as https://envalira.example.org")
        String address,

        @Written(pattern = DURATION, expected = "a duration, such as 1m")
        Duration sweepEvery,

        @Written(pattern = DURATION, expected = "a duration, such as 30m")
        Duration idleTimeout,

        @Written(pattern = "[^@\\s]+@[^@\\s]+|[^<>]*<[^@\\s]+@[^@\\s]+>", expected = "an e-mail address")
        String mailFrom,

        @Written(pattern = "|https?://[^\\s;]+", expected = "the address of a tile server")
        String mapTiles,

        @Written(pattern = ".+", expected = "a folder") String terrainDir,

        @Written(pattern = ".*", expected = "a folder") String backupDir,

        @Written(pattern = "([01]\\d|2[0-3]):[0-5]\\d", expected = "a time of day, such as 02:30")
        String backupAt,

        @Written(pattern = "[1-9]\\d{0,3}", expected = "a number from 1")
        int backupsKept,

        @Written(pattern = "|\\S{16,}", expected = "at least 16 characters")
        String metricsToken,

        @Written(pattern = ".*", expected = "a file") String trustedCertificates,

        @Written(
                pattern = "|[\\w.-]+( *, *[\\w.-]+)*",
                expected = "host names with commas between them, such as login.example.org")
        List<String> privateProviders,

        @Written(pattern = "true|false", expected = "true or false")
        boolean demo) {

    private static final String DURATION = "[1-9]\\d{0,6}(ms|s|m|h|d)";

    /** How a setting must be written. {@link SettingsCheck} tests that before anything is opened. */
    @Retention(RetentionPolicy.RUNTIME)
    @interface Written {
        String pattern();

        String expected();
    }
}

package org.envalira.command;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.envalira.runtime.CannotStart;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;

/** Names a misspelt or wrong setting before anything is opened. Named in spring.factories. */
final class SettingsCheck implements ApplicationContextInitializer<ConfigurableApplicationContext> {
    private static final String DURATION = "[1-9]\\d{0,6}(ms|s|m|h|d)";
    private static final String SEE = "The settings are listed in docs/running.md; --help gives the usual ones.";

    private record Rule(String name, String pattern, String expected) {}

    private static final List<Rule> RULES = List.of(
            new Rule("envalira.data-dir", "[^;]+", "a folder whose name has no semicolon"),
            new Rule("envalira.key-file", ".+", "a file"),
            new Rule("envalira.agreement", ".+", "a folder, as file:/path"),
            new Rule(
                    "envalira.address",
                    "https?://[\\w.-]+(:\\d{1,5})?/?",
                    "a web address without a path, such as https://envalira.example.org"),
            new Rule("envalira.sweep-every", DURATION, "a duration, such as 1m"),
            new Rule("envalira.idle-timeout", DURATION, "a duration, such as 30m"),
            new Rule("envalira.mail-from", "[^@\\s]+@[^@\\s]+|[^<>]*<[^@\\s]+@[^@\\s]+>", "an e-mail address"),
            new Rule("envalira.map-tiles", "|https?://[^\\s;]+", "the address of a tile server"),
            new Rule("envalira.backup-dir", ".*", "a folder"),
            new Rule("envalira.backup-at", "([01]\\d|2[0-3]):[0-5]\\d", "a time of day, such as 02:30"),
            new Rule("envalira.backups-kept", "[1-9]\\d{0,3}", "a number from 1"),
            new Rule("envalira.metrics-token", "|\\S{16,}", "at least 16 characters"),
            new Rule("envalira.demo", "true|false", "true or false"),
            new Rule(
                    "spring.datasource.url",
                    "|jdbc:postgresql:.+",
                    "a PostgreSQL address, such as jdbc:postgresql://localhost/envalira"));

    @Override
    public void initialize(ConfigurableApplicationContext context) {
        ConfigurableEnvironment settings = context.getEnvironment();
        settings.getPropertySources().stream()
                .filter(EnumerablePropertySource.class::isInstance)
                .flatMap(source -> Arrays.stream(((EnumerablePropertySource<?>) source).getPropertyNames()))
                .filter(name -> name.startsWith("envalira.")
                        && RULES.stream().noneMatch(rule -> bare(rule.name()).equals(bare(name))))
                .findFirst()
                .ifPresent(name -> {
                    throw new CannotStart("There is no setting " + name + ".", SEE);
                });
        if (!settings.getProperty("server.port", "8080").matches("\\d{1,5}")) {
            throw new CannotStart("The setting server.port must be a number.", SEE);
        }
        for (Rule rule : RULES) {
            if (!settings.getProperty(rule.name(), "").matches(rule.pattern())) {
                throw new CannotStart("The setting " + rule.name() + " must be " + rule.expected() + ".", SEE);
            }
        }
        if (settings.matchesProfiles("demo")
                != settings.getProperty("envalira.demo", "").equals("true")) {
            throw new CannotStart(
                    "The setting envalira.demo follows the profile, and cannot be set.",
                    "For the demo, give --spring.profiles.active=demo.");
        }
    }

    private static String bare(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_]", "");
    }
}

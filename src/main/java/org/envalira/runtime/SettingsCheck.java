package org.envalira.runtime;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;

/** Names a misspelt or wrong setting before anything is opened. Named in spring.factories. */
final class SettingsCheck implements ApplicationContextInitializer<ConfigurableApplicationContext> {

    private static final String SEE = "The settings are listed in docs/running.md; --help gives the usual ones.";

    private record Rule(String name, String pattern, String expected) {}

    private static final List<Rule> RULES = Stream.concat(
                    Arrays.stream(Settings.class.getRecordComponents()).map(SettingsCheck::ruleOf),
                    Stream.of(new Rule(
                            "spring.datasource.url",
                            "|jdbc:postgresql:.+",
                            "a PostgreSQL address, such as jdbc:postgresql://localhost/envalira")))
            .toList();

    private static Rule ruleOf(RecordComponent setting) {
        Settings.Written written = setting.getAnnotation(Settings.Written.class);
        return new Rule(
                "envalira." + setting.getName().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT),
                written.pattern(),
                written.expected());
    }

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
        String certificates = settings.getProperty("envalira.trusted-certificates", "");
        if (!certificates.isEmpty()) {
            TrustedCertificates.with(certificates);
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

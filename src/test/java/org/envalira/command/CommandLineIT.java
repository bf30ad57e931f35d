package org.envalira.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import org.envalira.testing.Caller;
import org.envalira.testing.RunningApplication;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.micrometer.metrics.autoconfigure.MetricsProperties;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

class CommandLineIT {
    private final RunningApplication absent = new RunningApplication(RunningApplication.newFolder());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --envalira.data-folder=x | There is no setting envalira.data-folder
        --envalira.idle-timeout=30 | envalira.idle-timeout must be a duration
        --envalira.address=example.org | envalira.address must be a web address
        --envalira.demo=true | follows the profile
        --spring.datasource.url=jdbc:mysql://localhost/x | must be a PostgreSQL address
        --envalira.backups-kept=3 | There is no data here
        """)
    void aWrongSettingIsNamedAndNothingIsMade(String setting, String message) {
        assertThat(absent.command("verify", setting).has(1)).contains(message);
        assertThat(absent.folder()).doesNotExist();
    }

    @Test
    void helpNamesEveryCommandAndAnUnknownOneIsRefused() {
        assertThat(absent.command("--help").has(0))
                .contains(Arrays.stream(Command.values()).map(Command::code).toList());
        assertThat(absent.command("backup").has(2)).contains("Not understood");
    }

    @Test
    void healthIsOpenAndMetricsAreNotWithoutAToken() {
        Caller anyone = new Caller(RunningApplication.common().address(), Map.of());
        anyone.get("/actuator/health/readiness").has(200);
        anyone.with("Authorization", "Bearer ").get("/actuator/prometheus").has(401);
    }

    @Test
    void theMetricsHaveRoomForEveryRoute() {
        RunningApplication application = RunningApplication.common();
        long routes = application
                .context()
                .getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class)
                .getHandlerMethods()
                .keySet()
                .stream()
                .flatMap(mapping -> mapping.getPatternValues().stream())
                .distinct()
                .count();
        assertThat(routes)
                .isPositive()
                .isLessThan(application
                        .bean(MetricsProperties.class)
                        .getWeb()
                        .getServer()
                        .getMaxUriTags());
    }
}

package org.envalira.agreement;

import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.time.ZoneId;
import org.envalira.border.Border;
import org.envalira.runtime.CannotStart;
import org.envalira.runtime.Settings;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import tools.jackson.core.JacksonException;

/** Reads the agreement and its border from the folder that {@code envalira.agreement} names. */
@Configuration(proxyBeanMethods = false)
class AgreementFiles {

    /** What an installation starts with. Neither part is a bean itself, so that everyone asks {@link Versions} for the one in force. */
    record FirstVersion(Agreement agreement, Border border) {}

    @Bean
    FirstVersion firstVersion(Settings settings, ResourceLoader resources) {
        return new FirstVersion(agreement(settings, resources), border(settings, resources));
    }

    private static Agreement agreement(Settings settings, ResourceLoader resources) {
        Resource file = resources.getResource(settings.agreement() + "/agreement.json");
        try (InputStream json = file.getInputStream()) {
            return Agreement.read(json);
        } catch (IOException | JacksonException wrong) {
            throw unreadable(file, wrong);
        }
    }

    private static Border border(Settings settings, ResourceLoader resources) {
        Resource file = resources.getResource(settings.agreement() + "/border.geojson");
        try (InputStream geoJson = file.getInputStream()) {
            return Border.read(geoJson);
        } catch (IOException | JacksonException | IllegalArgumentException wrong) {
            throw unreadable(file, wrong);
        }
    }

    private static CannotStart unreadable(Resource file, Exception cause) {
        return new CannotStart(
                "The " + file.getDescription() + " cannot be read: " + cause.getMessage(),
                "Check the setting envalira.agreement, and the file.");
    }

    /** The agreement's, so that "today" is the same day wherever the server stands. */
    @Bean
    ZoneId zone(FirstVersion first) {
        return first.agreement().zone();
    }

    @Bean
    Clock clock(ZoneId zone) {
        return Clock.tickMillis(zone);
    }
}

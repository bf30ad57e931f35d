package org.envalira.demo;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import tools.jackson.databind.json.JsonMapper;

/**
 * The demo's stories, from its data file.
 *
 * @param sample the drive test that the demo offers to try an upload with
 * @param stations acts in the register and on coordinations; their day is how many days ago
 */
record DemoScript(
        Drive sample,
        Drive sampleOf5g,
        Drive sampleByLetter,
        Act arrangement,
        Act revision,
        Act border,
        List<Act> stations,
        List<Story> stories) {
    /** One complaint. Its first act reports it. */
    record Story(String name, int daysAgo, List<Act> acts) {}

    /**
     * Something that an organisation does.
     *
     * @param what a step's code, or note, station, site-check, assign, refer, pass-on, plan, write (a letter that is sent) or letter (one that has come)
     */
    record Act(
            int day,
            String by,
            String what,
            @Nullable Map<String, Object> with,
            @Nullable Drive drive) {}

    /**
     * A drive along a limit's line, which then turns into the country that suffers.
     *
     * @param near latitude and longitude of where it starts
     * @param towards a point inside that country
     */
    record Drive(String country, int lineDepthM, List<Double> near, List<Double> towards, List<Transmitter> cells) {}

    /** A cell that is heard on a drive, and its level on the line. */
    record Transmitter(
            String network,
            String technology,
            int channel,
            int code,
            @Nullable Integer bandwidthMhz,
            double levelDbm) {}

    static DemoScript load() {
        try (InputStream json = new ClassPathResource("demo/script.json").getInputStream()) {
            return JsonMapper.shared().readValue(json, DemoScript.class);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}

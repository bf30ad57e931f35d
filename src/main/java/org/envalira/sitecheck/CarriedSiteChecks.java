package org.envalira.sitecheck;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.complaint.carried.CarriedParts;
import org.envalira.complaint.view.EntryKind;
import org.envalira.database.StoredJson;
import org.envalira.input.Form;
import org.envalira.input.Refusal;
import org.envalira.input.Shapes;
import org.envalira.input.Upload;
import org.envalira.sitecheck.reading.MeasurementCollector;
import org.envalira.sitecheck.reading.Readings;
import org.envalira.sitecheck.verdict.Assessment;
import org.envalira.sitecheck.verdict.ThinnedReadings;
import org.springframework.stereotype.Component;
import org.springframework.util.Assert;

/** A site check that another installation made is read through before it is stored. */
@Component
@RequiredArgsConstructor
class CarriedSiteChecks implements CarriedParts {
    private static final int MOST_JSON_MEGABYTES = 20;

    private final Versions versions;

    @Override
    public EntryKind kind() {
        return EntryKind.SITE_CHECK;
    }

    @Override
    public Set<String> names() {
        return Set.of(SiteChecks.READINGS, SiteChecks.ASSESSMENT, SiteChecks.PICTURE);
    }

    @Override
    public void check(Map<String, Upload> parts, String headline) throws IOException {
        Assessment assessment = read(parts, SiteChecks.ASSESSMENT, Assessment.class);
        int cells = assessment.cells().size();
        Assert.isTrue(
                read(parts, SiteChecks.PICTURE, ThinnedReadings.class).dots().stream()
                        .allMatch(dot -> dot.cell() >= 0 && dot.cell() < cells),
                "A dot of no cell");
        Shapes.check(StoredJson.read(headline, Headline.class), Integer.MAX_VALUE);
        // An unknown version would be taken for the first, and the verdict explained by limits that it was not judged
        // by.
        assessment.cells().stream()
                .flatMap(cell -> Stream.ofNullable(cell.working().version()))
                .filter(name -> !versions.named(name).version().equals(name))
                .findFirst()
                .ifPresent(name -> {
                    throw Refusal.invalid("mail", "parcel.unknown-version", name);
                });
        AtomicInteger count = new AtomicInteger();
        Readings.stream(
                requireNonNull(parts.get(SiteChecks.READINGS)).content(),
                some -> Assert.isTrue(
                        count.addAndGet(some.size()) <= MeasurementCollector.MOST_READINGS
                                && IntStream.range(0, some.size())
                                        .allMatch(reading -> some.cell(reading) >= 0 && some.cell(reading) < cells),
                        "A reading of no cell, or too many"));
        Assert.isTrue(count.get() == assessment.readings(), "Other readings than were assessed");
    }

    private static <T extends Record> T read(Map<String, Upload> parts, String name, Class<T> type) {
        Upload part = requireNonNull(parts.get(name));
        part.requireAtMost(MOST_JSON_MEGABYTES);
        return Shapes.check(StoredJson.read(part.content(), type), Form.TEXT);
    }
}

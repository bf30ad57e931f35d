package org.envalira.sitecheck.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.complaint.EntryQueries;
import org.envalira.complaint.view.EntryKind;
import org.envalira.database.StoredJson;
import org.envalira.directory.Actor;
import org.envalira.input.Download;
import org.envalira.input.Refusal;
import org.envalira.sitecheck.ReadingsTable;
import org.envalira.sitecheck.SiteChecks;
import org.envalira.sitecheck.reading.Readings;
import org.envalira.sitecheck.verdict.Assessment;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.table.CsvExport;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** A site check's readings as files. They hold no identifier of a subscriber or a device, so every reader may have them. */
@Service
@RequiredArgsConstructor
public class ReadingExports {
    private static final List<String> COLUMNS = Stream.concat(
                    ReadingsTable.COLUMNS.stream(), Stream.of("depth_m", "serving", "fix", "cell_id"))
            .toList();

    /** One reading; its values are in the order of the columns. */
    private record ExportedReading(double latitude, double longitude, List<@Nullable Object> values) {
        Map<String, Object> named() {
            Map<String, Object> named = new LinkedHashMap<>();
            IntStream.range(0, COLUMNS.size())
                    .forEach(column -> Optional.ofNullable(values.get(column))
                            .ifPresent(value -> named.put(COLUMNS.get(column), value)));
            return named;
        }
    }

    /** Goes through all the lines. */
    @FunctionalInterface
    private interface Lines {
        void forEach(Consumer<ExportedReading> reader) throws IOException;
    }

    private final EntryQueries entryQueries;
    private final Versions versions;

    /** As {@code csv}, {@code geojson} or {@code kml}. */
    public Download export(Actor actor, UUID id, String type) {
        if (!List.of("csv", "geojson", "kml").contains(type)) {
            throw Refusal.missing();
        }
        return export(entryQueries.export(actor, id, EntryKind.SITE_CHECK), type);
    }

    public Download export(EntryQueries.Opened opened, String type) {
        List<CellVerdict> cells = StoredJson.read(opened.part(SiteChecks.ASSESSMENT), Assessment.class)
                .cells();
        Lines lines = reader -> Readings.stream(
                opened.part(SiteChecks.READINGS),
                some -> IntStream.range(0, some.size())
                        .forEach(number -> reader.accept(line(some, number, cells.get(some.cell(number))))));
        String name = opened.entry().complaint() + "-readings." + type;
        return switch (type) {
            case "csv" -> Download.csv(name, target -> csv(lines, target));
            case "kml" -> new Download(name, "application/vnd.google-earth.kml+xml", target -> kml(lines, target));
            default -> new Download(name, "application/geo+json", target -> geoJson(lines, target));
        };
    }

    private ExportedReading line(Readings readings, int number, CellVerdict cell) {
        double field = readings.fieldDbuvm(number);
        double depth = readings.depthM(number);
        return new ExportedReading(
                readings.latitude(number),
                readings.longitude(number),
                Arrays.<@Nullable Object>asList(
                        readings.isTimeless(number)
                                ? null
                                : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                                        Instant.ofEpochMilli(readings.epochMillis(number))
                                                .atZone(versions.zone())),
                        readings.latitude(number),
                        readings.longitude(number),
                        cell.technology().code(),
                        cell.channel(),
                        cell.frequencyMhz(),
                        cell.code(),
                        cell.network(),
                        cell.bandwidthMhz(),
                        Double.isNaN(field) ? null : Math.round(field * 1000) / 1000.0,
                        readings.isFieldStrength(number) ? null : readings.level(number),
                        Double.isNaN(depth) ? null : Math.round(depth),
                        readings.isServing(number),
                        readings.isCoarse(number) ? "coarse" : readings.isStale(number) ? "stale" : "good",
                        cell.cellIds().isEmpty()
                                ? null
                                : cell.cellIds().stream().map(String::valueOf).collect(Collectors.joining(" + "))));
    }

    private static void csv(Lines lines, OutputStream target) throws IOException {
        try (CsvExport csv = new CsvExport(target)) {
            csv.row(COLUMNS);
            lines.forEach(line -> csv.row(line.values()));
        }
    }

    private static void geoJson(Lines lines, OutputStream target) throws IOException {
        try (JsonGenerator json = JsonMapper.shared()
                .writer()
                .without(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
                .createGenerator(target)) {
            json.writeStartObject()
                    .writeStringProperty("type", "FeatureCollection")
                    .writeArrayPropertyStart("features");
            lines.forEach(line -> json.writePOJO(Map.of(
                    "type",
                    "Feature",
                    "geometry",
                    Map.of("type", "Point", "coordinates", List.of(line.longitude(), line.latitude())),
                    "properties",
                    line.named())));
            json.writeEndArray().writeEndObject();
        }
    }

    private static void kml(Lines lines, OutputStream target) throws IOException {
        try (Writer text = new BufferedWriter(new OutputStreamWriter(target, UTF_8))) {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeStartElement("kml");
            xml.writeDefaultNamespace("http://www.opengis.net/kml/2.2");
            xml.writeStartElement("Document");
            lines.forEach(line -> placemark(xml, line));
            xml.writeEndDocument();
            xml.flush();
        } catch (XMLStreamException failure) {
            throw new IOException(failure);
        }
    }

    private static void placemark(XMLStreamWriter xml, ExportedReading line) {
        try {
            xml.writeStartElement("Placemark");
            xml.writeStartElement("ExtendedData");
            for (Map.Entry<String, Object> value : line.named().entrySet()) {
                xml.writeStartElement("Data");
                xml.writeAttribute("name", value.getKey());
                element(xml, "value", value.getValue().toString());
                xml.writeEndElement();
            }
            xml.writeEndElement();
            xml.writeStartElement("Point");
            element(
                    xml,
                    "coordinates",
                    BigDecimal.valueOf(line.longitude()).toPlainString() + ","
                            + BigDecimal.valueOf(line.latitude()).toPlainString());
            xml.writeEndElement();
            xml.writeEndElement();
        } catch (XMLStreamException failure) {
            throw new UncheckedIOException(new IOException(failure));
        }
    }

    private static void element(XMLStreamWriter xml, String name, String text) throws XMLStreamException {
        xml.writeStartElement(name);
        xml.writeCharacters(text);
        xml.writeEndElement();
    }
}

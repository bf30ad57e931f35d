package org.envalira.table.container;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.envalira.input.Form;
import org.envalira.parsing.Texts;
import org.envalira.table.Table;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** A GeoJSON file's features: in a collection, or one after the other. */
final class GeoJson {
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Table.LONGEST_ROW)
                    .maxNameLength(Table.LONGEST_ROW)
                    .maxNestingDepth(20)
                    .build())
            .build();

    private static final Set<String> SHAPES = Set.of(
            "Point", "MultiPoint", "LineString", "MultiLineString", "Polygon", "MultiPolygon", "GeometryCollection");

    private final JsonParser json;
    private final MapLayer layer;

    private GeoJson(JsonParser json, MapLayer layer) {
        this.json = json;
        this.layer = layer;
    }

    static void read(Reader text, MapLayer layer) throws IOException {
        try (JsonParser json = JSON.createParser(ObjectReadContext.empty(), text)) {
            while (json.nextToken() != null) {
                new GeoJson(json, layer).readFeatures();
            }
        } catch (JacksonException malformed) {
            throw Sheets.damaged();
        }
    }

    /** The parser is at a feature, a collection, or an array of either. */
    private void readFeatures() throws IOException {
        if (json.isExpectedStartArrayToken()) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                readFeatures();
            }
        }
        if (!json.isExpectedStartObjectToken()) {
            return;
        }
        MapLayer.Feature feature = new MapLayer.Feature();
        boolean isCollection = false;
        for (String member = nextMember(); member != null; member = nextMember()) {
            switch (member) {
                case "features" -> {
                    isCollection = true;
                    readFeatures();
                }
                case "geometry" -> readGeometry(feature);
                case "properties" -> readProperty(feature, "");
                default -> json.skipChildren();
            }
        }
        if (!isCollection) {
            layer.add(feature);
        }
    }

    /** Leaves the parser at the member's value. Null at the end of the object. */
    private @Nullable String nextMember() {
        String name = json.nextName();
        if (name != null) {
            json.nextToken();
        }
        return name;
    }

    private void readGeometry(MapLayer.Feature feature) {
        if (!json.isExpectedStartObjectToken()) {
            json.skipChildren();
            return;
        }
        String shape = "";
        List<String> numbers = List.of();
        for (String member = nextMember(); member != null; member = nextMember()) {
            if (member.equals("type") && SHAPES.contains(json.getString())) {
                shape = json.getString();
            } else if (member.equals("coordinates")) {
                numbers = scalars();
            } else {
                json.skipChildren();
            }
        }
        // GIS programs write a point as a MultiPoint of one.
        feature.setShape(shape.equals("MultiPoint") && numbers.size() <= 3 ? "Point" : shape);
        numbers.forEach(feature::addCoordinate);
    }

    /** The members of an inner object are named after it, as in "serving rsrp". */
    private void readProperty(MapLayer.Feature feature, String name) {
        if (json.isExpectedStartObjectToken()) {
            for (String member = nextMember(); member != null; member = nextMember()) {
                readProperty(feature, Texts.start(name + " " + member, Form.LINE));
            }
        } else {
            feature.put(name, String.join("; ", scalars()));
        }
    }

    /** The value, or the first few in an array. */
    private List<String> scalars() {
        List<String> first = new ArrayList<>();
        int open = 0;
        for (JsonToken token = json.currentToken(); ; token = json.nextToken()) {
            open += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
            if (token.isScalarValue() && token != JsonToken.VALUE_NULL && first.size() < 4) {
                first.add(json.getString());
            }
            if (open == 0) {
                return first;
            }
        }
    }
}

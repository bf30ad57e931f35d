package org.envalira.table.container;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.envalira.parsing.Numbers;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** A KML file's placemarks. Their values are in ExtendedData, or in the description that a map shows. */
final class Kml {
    private static final Pattern LABELLED = Pattern.compile("\\s*([^=]{1,80}?)\\s*(?:=|:(?=\\s|-?\\d))\\s*(.+)");
    private static final Pattern LINE_END = Pattern.compile("(?i)<br\\s*/?>|</(?:p|div|li)>|\\R");

    private static final int LONGEST_MARK = 5000;
    private static final Pattern CORNER = Pattern.compile("([^\\s,]++)\\s*+,\\s*+([^\\s,]++)(?:\\s*+,\\s*+[^\\s,]++)?");

    private Kml() {}

    static void read(Reader text, MapLayer layer) throws IOException {
        XmlReader xml = new XmlReader(text);
        while (xml.nextInside(0)) {
            if (xml.name().equals("Placemark")) {
                layer.add(placemark(xml));
            }
        }
    }

    private static MapLayer.Feature placemark(XmlReader xml) {
        MapLayer.Feature feature = new MapLayer.Feature();
        String dataName = "";
        boolean isPoint = false;
        for (int depth = xml.depth(); xml.nextInside(depth); ) {
            switch (xml.name()) {
                case "name" -> feature.put("name", xml.text());
                case "when" -> feature.put("timestamp", xml.text());
                case "Data" -> dataName = xml.attribute("name");
                case "value" -> feature.put(dataName, xml.text());
                case "SimpleData" -> feature.put(xml.attribute("name"), xml.text());
                case "description" -> describe(feature, xml.text(inner -> "<" + inner.name() + ">"));
                case "Point" -> {
                    isPoint = true;
                    feature.setShape("Point");
                }
                case "coordinates" ->
                    Arrays.stream(xml.text().split(",", 4)).map(String::strip).forEach(feature::addCoordinate);
                case "LineString", "LinearRing", "Polygon", "Track", "Model" -> {
                    feature.setShape(isPoint ? "Point" : xml.name());
                    addCorners(xml, feature);
                }
                default -> {}
            }
        }
        return feature;
    }

    /** Reads a line or an area to its end. A long one is no mark of a reading, and is only passed over. */
    private static void addCorners(XmlReader xml, MapLayer.Feature feature) {
        int depth = xml.depth();
        while (xml.nextInside(depth)) {
            if (xml.name().equals("coordinates")) {
                String text = xml.text(inner -> "", LONGEST_MARK);
                if (text.length() > LONGEST_MARK) {
                    feature.addCorner(Double.NaN, Double.NaN);
                    continue;
                }
                CORNER.matcher(text)
                        .results()
                        .forEach(corner ->
                                feature.addCorner(Numbers.parse(corner.group(1)), Numbers.parse(corner.group(2))));
            }
        }
    }

    /** A table with a label and a value in each row, or lines such as "RSRP: -81". */
    private static void describe(MapLayer.Feature feature, String html) {
        boolean labelled = false;
        for (Element row :
                html.contains("<") ? Jsoup.parseBodyFragment(html).getElementsByTag("tr") : List.<Element>of()) {
            if (row.childrenSize() == 2) {
                feature.put(
                        row.child(0).text().replaceFirst("\\s*[:=]$", ""),
                        row.child(1).text());
                labelled = true;
            }
        }
        for (String line : labelled ? new String[0] : LINE_END.split(html)) {
            String text = line.contains("<") || line.contains("&")
                    ? Jsoup.parseBodyFragment(line).text()
                    : line;
            Matcher pair = LABELLED.matcher(text.strip());
            feature.put(pair.matches() ? pair.group(1) : "description", pair.matches() ? pair.group(2) : text);
        }
    }
}

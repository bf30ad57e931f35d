package org.envalira.prediction;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.envalira.input.Download;
import org.envalira.input.Refusal;
import org.envalira.language.Words;
import org.springframework.web.util.HtmlUtils;

/** The stretches that are predicted highest, as waypoints for a GPS or a phone. They leave the station out. */
public final class DriveFiles {
    private DriveFiles() {}

    /** The type is gpx or kml. */
    public static Download of(Prediction prediction, String type, Words words) {
        if (!List.of("gpx", "kml").contains(type)) {
            throw Refusal.missing();
        }
        List<Prediction.PlaceToMeasure> places = prediction.toMeasure();
        if (places.isEmpty()) {
            throw Refusal.invalid("technology", "prediction.needs-technology");
        }
        boolean gpx = type.equals("gpx");
        String note = HtmlUtils.htmlEscapeDecimal(prediction.caution() + " " + words.of(prediction.terrain()), "UTF-8");
        String waypoints = IntStream.range(0, places.size())
                .mapToObj(rank -> String.format(
                        Locale.ROOT,
                        gpx
                                ? "<wpt lat=\"%1$.6f\" lon=\"%2$.6f\"><name>%3$s</name><desc>%4$s</desc></wpt>%n"
                                : "<Placemark><name>%3$s</name><description>%4$s</description><Point><coordinates>%2$.6f,%1$.6f</coordinates></Point></Placemark>%n",
                        places.get(rank).position().latitude(),
                        places.get(rank).position().longitude(),
                        HtmlUtils.htmlEscapeDecimal(
                                words.say(
                                        "prediction.waypoint",
                                        rank + 1,
                                        places.get(rank).fieldStrength()),
                                "UTF-8"),
                        note))
                .collect(Collectors.joining());
        String file = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + (gpx
                        ? "<gpx version=\"1.1\" creator=\"Envalira\" xmlns=\"http://www.topografix.com/GPX/1/1\">\n"
                                + waypoints + "</gpx>\n"
                        : "<kml xmlns=\"http://www.opengis.net/kml/2.2\"><Document>\n" + waypoints
                                + "</Document></kml>\n");
        return new Download(
                "where-to-measure." + type,
                gpx ? "application/gpx+xml" : "application/vnd.google-earth.kml+xml",
                target -> target.write(file.getBytes(UTF_8)));
    }
}

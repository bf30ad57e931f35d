package org.envalira.sitecheck.station;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.envalira.input.Form;
import org.envalira.language.Folding;
import org.envalira.parsing.Numbers;
import org.envalira.radio.Technology;
import org.envalira.table.list.ListRow;
import org.jspecify.annotations.Nullable;

/** Turns a list's rows into what would have been typed: one technology, one channel, one code, and each unit in its value. */
final class StationRows {
    private static final Pattern HEADER_UNIT =
            Pattern.compile("dbw|khz|(?<=[^a-z]|eirp|pire)[km]?w(?=(atts?)?(?![a-z]))");

    /** GSM-R is the railways', and no operator's. */
    private static final Pattern RAILWAY = Pattern.compile("(?i)gsm[ -]?r\\b.*");

    private static final Pattern NO_VALUE = Pattern.compile("(?i)-|n/?[ad]|null|none|omni.*");

    /** An exported CSV has an apostrophe before whatever a spreadsheet would run. */
    private static final Pattern FORMULA_GUARD = Pattern.compile("^'(?=[=+@＝＋－＠-])|(?<=[;,])'(?=[=@])");

    private StationRows() {}

    static Form asForm(ListRow row) {
        Form form = row.asForm();
        if (row.hasTooManyCells()) {
            form.fault("file", "file.too-many-cells");
        }
        for (String field : List.of("eirpDbm", "bandwidthMhz")) {
            String value = form.value(field);
            Matcher unit = HEADER_UNIT.matcher(Folding.fold(row.header(field)));
            if (!value.isEmpty() && Numbers.unitOf(value).isEmpty() && unit.find()) {
                form.with(field, value + " " + unit.group());
            }
        }
        Stream.of("azimuthDeg", "heightM", "tiltDeg")
                .filter(field -> NO_VALUE.matcher(row.get(field)).matches())
                .forEach(field -> form.with(field, ""));
        if (!row.get("mcc").isEmpty() && !row.get("mnc").isEmpty()) {
            form.with("network", whole(row.get("mcc")) + "-" + whole(row.get("mnc")));
        }
        String site = form.value("site").replaceAll("\\h", " ");
        return form.with(
                "site",
                site.isEmpty() ? support(row) : FORMULA_GUARD.matcher(site).replaceAll(""));
    }

    static String support(ListRow row) {
        return whole(row.get(StationColumns.SUPPORT));
    }

    /** A spreadsheet may have given a whole number decimals, or grouped its digits. */
    private static String whole(String text) {
        return text.replaceFirst("[.,]0{1,2}$", "").replaceAll("(?<=\\d)[\\h,.](?=\\d{3})", "");
    }

    /** "GSM 900/UMTS 2100" is two. None if the row is of broadcasting, a microwave link or the like. */
    static List<String> mobileSystems(String system) {
        return Arrays.stream(system.split("/", 8))
                .map(String::strip)
                .filter(each -> Technology.named(each).isPresent() && !isOfRailway(each))
                .toList();
    }

    static boolean isOfRailway(String system) {
        return RAILWAY.matcher(system).matches();
    }

    /** Takes the technology from the columns that are filled, where the row names none. */
    static void gatherCarrier(Form form) {
        if (form.value("technology").isEmpty()) {
            Stream.of("channel.", "code.")
                    .map(field -> Arrays.stream(Technology.values())
                            .filter(each -> !form.value(field + each.code()).isEmpty())
                            .toList())
                    .filter(implied -> !implied.isEmpty())
                    .findFirst()
                    .filter(implied -> implied.size() == 1)
                    .ifPresent(implied -> form.with("technology", implied.get(0)));
        }
        Technology technology = Technology.named(form.value("technology")).orElse(null);
        gather(form, "channel", technology);
        gather(form, "code", technology);
    }

    /** A list can have a column for each technology, such as UARFCN and EARFCN; or use one's name for all. */
    private static void gather(Form form, String field, @Nullable Technology technology) {
        Stream.concat(Stream.ofNullable(technology), Arrays.stream(Technology.values()))
                .map(each -> form.value(field + "." + each.code()))
                .filter(value -> !value.isEmpty() && form.value(field).isEmpty())
                .findFirst()
                .ifPresent(value -> form.with(field, value));
    }
}

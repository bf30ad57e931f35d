package org.envalira.sitecheck.format;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** TEMS text exports. Their names start with the device, or with "All-". */
final class Tems extends TableFormat {
    private static final Pattern DEVICE = Pattern.compile("(?i)^(all|ms\\d+|eq\\d+)-(serving cell )?");

    @Override
    public String code() {
        return "tems";
    }

    @Override
    boolean recognises(Set<String> keys) {
        return keys.containsAll(List.of("alllatitude", "alllongitude"));
    }

    @Override
    Optional<Column> column(int index, String name) {
        return super.column(index, DEVICE.matcher(name).replaceFirst("").replaceFirst("(?i)^ARFCN BCCH", "BCCH"));
    }

    @Override
    boolean isPhoneLog() {
        return false;
    }
}

package org.envalira.sitecheck.format;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.envalira.input.Form;
import org.envalira.radio.Technology;

/** R&amp;S ROMES text exports. A name is a path with a unit and a device: {@code GSM\Server Report\BCCH [ChanNr] : [2]}. */
final class Romes extends TableFormat {
    private static final Pattern PATH =
            Pattern.compile("(?<root>[^\\\\]+)\\\\(?<middle>.*\\\\)?(?<leaf>[^\\\\]+?) ?: ?\\[(?<device>\\d+)]");
    private static final Pattern OTHER_CELLS = Pattern.compile("(?i).*(neighbo|scan|top ?n).*");

    @Override
    public String code() {
        return "romes";
    }

    @Override
    boolean recognises(Set<String> keys) {
        return keys.contains("gpspositionlatitude");
    }

    @Override
    boolean isPhoneLog() {
        return false;
    }

    @Override
    Optional<Column> column(int index, String name) {
        Matcher path = PATH.matcher(name);
        if (name.length() > Form.LINE || !path.matches()) {
            return super.column(index, name);
        }
        Technology technology = Technology.named(path.group("root")).orElse(null);
        String middle = requireNonNullElse(path.group("middle"), "");
        boolean serving = !OTHER_CELLS.matcher(path.group("root") + middle).matches();
        String group = technology + " " + path.group("device") + (serving ? "" : middle);
        return super.column(index, path.group("leaf"))
                .map(column -> technology == null
                        ? column
                        : new Column(
                                index, column.meaning(), technology, group, serving, column.unit(), column.rank()));
    }
}

package org.envalira.sitecheck.format;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.envalira.radio.Technology;

/** A table of an Azenqos log. A name is a technology, a quantity and a cell's number: {@code lte_neigh_rsrp_2}. */
final class Azenqos extends TableFormat {
    private static final Pattern NAME = Pattern.compile(
            "(lte|nr|wcdma|gsm)_(neigh_|neighbor_|aset_|mset_|dset_|servingbeam_|detectedbeam\\d?_)?([a-z_]+?)(?:_(\\d{1,2}))?");
    private static final Map<String, Meaning> QUANTITIES = new HashMap<>();
    private static final Set<String> OF_THE_ROW = Set.of("time", "latitude", "longitude", "mcc", "mnc");

    static {
        List.of("inst_rsrp", "rsrp", "ss_rsrp", "rscp", "rxlev_sub_dbm", "rxlev_dbm")
                .forEach(name -> QUANTITIES.put(name, Meaning.LEVEL));
        List.of("earfcn", "dl_arfcn", "uarfcn", "cellfreq", "arfcn_bcch", "arfcn")
                .forEach(name -> QUANTITIES.put(name, Meaning.CHANNEL));
        List.of("physical_cell_id", "pci", "sc", "bsic").forEach(name -> QUANTITIES.put(name, Meaning.CODE));
    }

    @Override
    public String code() {
        return "azenqos";
    }

    @Override
    boolean recognises(Set<String> keys) {
        return keys.containsAll(List.of("loghash", "latitude", "longitude"));
    }

    @Override
    Optional<Column> column(int index, String name) {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            return OF_THE_ROW.contains(name) ? super.column(index, name) : Optional.empty();
        }
        String role = requireNonNullElse(parts.group(2), "").replaceFirst("servingbeam_|aset_", "");
        String number = requireNonNullElse(parts.group(4), "1");
        boolean serving = role.isEmpty() && number.equals("1");
        return Optional.ofNullable(QUANTITIES.get(parts.group(3)))
                .map(meaning -> new Column(
                        index,
                        meaning,
                        Technology.named(parts.group(1)).orElseThrow(),
                        serving ? "" : parts.group(1) + role + number,
                        serving,
                        "",
                        0));
    }
}

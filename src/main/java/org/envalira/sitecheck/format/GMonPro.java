package org.envalira.sitecheck.format;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.envalira.radio.Technology;

/** G-MoN Pro logs. */
final class GMonPro extends TableFormat {
    private static final Map<Integer, Technology> SYSTEMS =
            Map.of(2, Technology.GSM, 3, Technology.UMTS, 4, Technology.LTE, 7, Technology.NR);

    @Override
    public String code() {
        return "g-mon-pro";
    }

    @Override
    boolean recognises(Set<String> keys) {
        return keys.containsAll(List.of("plmn", "system", "rsrprscp"));
    }

    @Override
    Optional<Technology> technology(String number) {
        return Optional.ofNullable(SYSTEMS.get(Values.whole(number))).or(() -> super.technology(number));
    }
}

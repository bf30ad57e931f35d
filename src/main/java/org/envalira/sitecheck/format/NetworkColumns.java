package org.envalira.sitecheck.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.envalira.directory.OrganisationNames;
import org.envalira.radio.CellIdentities;
import org.envalira.radio.Network;
import org.envalira.radio.Technology;
import org.envalira.sitecheck.reading.MeasurementCollector;
import org.envalira.sitecheck.reading.Remark;
import org.envalira.table.ColumnNames;
import org.envalira.table.Row;
import org.jspecify.annotations.Nullable;

/** Finds a row's network wherever it stands. If it were missed, two operators on one channel would become one cell. */
final class NetworkColumns {

    private static final Pattern NO_NETWORK = Pattern.compile("[-0?. /]*|(?i:nan|n/?a|null|none)|2147483647.*");

    private final MeasurementCollector collector;
    private final Map<String, Network> operators = new HashMap<>();
    private final Map<String, Optional<Network>> byCode = new HashMap<>();
    private final Map<String, Optional<Network>> byGlobalIdentity = new HashMap<>();
    private final Map<String, Optional<Network>> byCellId = new HashMap<>();
    private final Map<String, Optional<Network>> byName = new HashMap<>();

    NetworkColumns(MeasurementCollector collector) {
        this.collector = collector;
        for (Map<String, Object> organisation : collector.agreement().organisations()) {
            if (organisation.get("networks") instanceof List<?> networks && !networks.isEmpty()) {
                Network.parse(networks.get(0).toString())
                        .ifPresent(first -> Stream.of("code", "name", "shortName")
                                .forEach(name -> Stream.<UnaryOperator<String>>of(
                                                ColumnNames::key, OrganisationNames::key)
                                        .forEach(key -> operators.put(
                                                key.apply(String.valueOf(organisation.get(name))), first))));
            }
        }
    }

    /** From the surest column to the least sure. */
    @Nullable
    Network read(Row row, Slot slot, Technology technology) {
        Network network =
                Values.network(slot.text(row, technology, Meaning.MCC), slot.text(row, technology, Meaning.MNC));
        if (network != null) {
            return network;
        }
        String written = slot.words(row, technology, Meaning.NETWORK);
        network = Values.remembered(byCode, written, NetworkColumns::ofCode);
        if (network != null) {
            return network;
        }
        String identity = slot.text(row, technology, Meaning.CGI);
        network = Values.remembered(byGlobalIdentity, identity, CellIdentities::networkOfGlobal);
        if (network == null) {
            network = Values.remembered(
                    byCellId, slot.text(row, technology, Meaning.CELL_ID), CellIdentities::networkIfGlobal);
        }
        return network != null
                ? network
                : Values.remembered(byName, written.isEmpty() ? identity : written, this::ofName);
    }

    private static Optional<Network> ofCode(String written) {
        return Network.parse(written.replaceAll("^(\\d\\d)[\\s\\p{Z},.](\\d{3})$", "$1$2"))
                .or(() -> CellIdentities.networkIfGlobal(written));
    }

    private Optional<Network> ofName(String written) {
        Network network = operators.get(OrganisationNames.key(written));
        if (network != null) {
            collector.remark(Remark.NETWORKS_BY_NAME);
        } else if (!NO_NETWORK.matcher(written).matches()) {
            collector.remark(Remark.NETWORKS_UNREADABLE);
        }
        return Optional.ofNullable(network);
    }
}

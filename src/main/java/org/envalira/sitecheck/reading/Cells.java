package org.envalira.sitecheck.reading;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.envalira.input.Refusal;
import org.envalira.radio.Channels;
import org.envalira.radio.Network;
import org.envalira.radio.Technology;
import org.jspecify.annotations.Nullable;

/** Sorts samples into cells, and numbers those. */
final class Cells {
    static final int MOST = 2000;
    private static final int MOST_SPELLINGS = 50_000;
    private static final int NOT_FOUND = -1;

    /** A code is used again some way off, so one cell of a long drive can have a few identities. */
    private static final int MOST_IDS = 8;

    /** A cell as the rows give it. Checking a channel is slow, so it is done once for each of these. */
    private record Written(
            Technology technology,
            int channel,
            double frequencyMhz,
            int code,
            @Nullable Network network,
            double bandwidthMhz,
            boolean fieldStrength,
            @Nullable String version) {}

    private final MeasurementSettings settings;
    private final Set<Remark> remarks;
    private final Map<Written, Integer> spellings = new HashMap<>();
    private final Map<Cell, Integer> numbers = new LinkedHashMap<>();
    private final List<Cell> byNumber = new ArrayList<>();
    private final BitSet served = new BitSet();
    private final Map<Integer, Set<Long>> ids = new HashMap<>();
    private final List<Set<Long>> settledIds = new ArrayList<>();
    private long lastId = Sample.UNKNOWN;
    private int lastNumber = NOT_FOUND;

    Cells(MeasurementSettings settings, Set<Remark> remarks) {
        this.settings = settings;
        this.remarks = remarks;
    }

    int numberOf(Sample sample, Technology technology, @Nullable String version) {
        Written written = new Written(
                technology,
                sample.channel,
                sample.frequencyMhz,
                sample.code,
                sample.network,
                sample.bandwidthMhz,
                sample.fieldStrength,
                version);
        int number = spellings.getOrDefault(written, NOT_FOUND);
        if (number == NOT_FOUND) {
            number = numberOf(cell(written));
            spellings.put(written, number);
            if (spellings.size() > MOST_SPELLINGS) {
                throw tooMany();
            }
        }
        if (sample.serving) {
            served.set(number);
        }
        if (sample.cellId != Sample.UNKNOWN && (sample.cellId != lastId || number != lastNumber)) {
            lastId = sample.cellId;
            lastNumber = number;
            Set<Long> known = ids.computeIfAbsent(number, first -> new TreeSet<>());
            if (known.size() < MOST_IDS) {
                known.add(sample.cellId);
            }
        }
        return number;
    }

    private int numberOf(Cell cell) {
        if (numbers.putIfAbsent(cell, byNumber.size()) == null) {
            byNumber.add(cell);
        }
        if (byNumber.size() > MOST) {
            throw tooMany();
        }
        return requireNonNull(numbers.get(cell));
    }

    private static Refusal tooMany() {
        return Refusal.tooLarge("file", "site-check.too-many-cells", MOST);
    }

    /** The number of the same cell under another version of the agreement. */
    int underVersion(int number, @Nullable String version) {
        int moved = numberOf(byNumber.get(number).under(version));
        if (served.get(number)) {
            served.set(moved);
        }
        ids.computeIfAbsent(moved, first -> new TreeSet<>()).addAll(ids.getOrDefault(number, Set.of()));
        return moved;
    }

    private Cell cell(Written written) {
        Technology technology = written.technology();
        Integer channel = null;
        Double frequencyMhz = null;
        if (Channels.exists(technology, written.channel())) {
            channel = written.channel();
            frequencyMhz = Channels.frequencyMhz(technology, channel).orElse(null);
        } else if (written.frequencyMhz() > 0) {
            frequencyMhz = Math.round(written.frequencyMhz() * 1000) / 1000.0;
            channel = Channels.at(technology, frequencyMhz).orElse(null);
        } else if (written.channel() != Sample.UNKNOWN) {
            remarks.add(Remark.CHANNELS_LEFT_OVER);
        }
        Double bandwidthMhz = !technology.hasBandwidths()
                ? null
                : Double.isNaN(written.bandwidthMhz())
                        ? settings.bandwidthOf(technology)
                        : Double.valueOf(written.bandwidthMhz());
        Integer code = written.code() >= 0 && written.code() <= technology.highestCode() ? written.code() : null;
        return new Cell(
                technology,
                channel,
                frequencyMhz,
                code,
                written.network(),
                bandwidthMhz,
                written.version(),
                technology.hasBandwidths() && bandwidthMhz == null && written.fieldStrength());
    }

    /**
     * Gives the cells without a network theirs: the one that the engineer names, or else, for a neighbour cell, that of
     * the same cell where the phone camped on it. The phone's own network says nothing: at a border, neighbours are
     * often foreign.
     */
    List<Cell> settle(Readings readings) {
        Map<String, List<Cell>> camped = numbers.entrySet().stream()
                .filter(cell -> served.get(cell.getValue())
                        && cell.getKey().network() != null
                        && cell.getKey().channel() != null
                        && cell.getKey().code() != null)
                .map(Map.Entry::getKey)
                .collect(Collectors.groupingBy(cell -> cell.name() + cell.version()));
        Map<Cell, Integer> settled = new LinkedHashMap<>();
        int[] newNumbers = new int[numbers.size()];
        BitSet measured = new BitSet();
        for (int reading = 0; reading < readings.size(); reading++) {
            measured.set(readings.cell(reading));
        }
        measured.stream().forEach(number -> {
            Cell cell = byNumber.get(number);
            List<Cell> twins =
                    served.get(number) ? List.of() : camped.getOrDefault(cell.name() + cell.version(), List.of());
            newNumbers[number] = settled.computeIfAbsent(owned(cell, twins), unseen -> settled.size());
            if (settledIds.size() < settled.size()) {
                settledIds.add(new TreeSet<>());
            }
            settledIds.get(newNumbers[number]).addAll(ids.getOrDefault(number, Set.of()));
        });
        readings.renumberCells(newNumbers);
        return List.copyOf(settled.keySet());
    }

    /** After {@link #settle}, in its order. */
    List<List<Long>> settledIds() {
        return settledIds.stream().map(List::copyOf).toList();
    }

    private Cell owned(Cell cell, List<Cell> twins) {
        if (cell.network() != null) {
            return cell;
        }
        String named = settings.networks().get(cell.name());
        if (named != null) {
            return cell.of(Network.parse(named).orElseThrow());
        }
        if (twins.stream().map(Cell::network).distinct().count() != 1) {
            return cell;
        }
        return twins.size() == 1 && !cell.widthUnknown()
                ? twins.get(0)
                : cell.of(requireNonNull(twins.get(0).network()));
    }
}

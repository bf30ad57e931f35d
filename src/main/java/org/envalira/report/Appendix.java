package org.envalira.report;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.envalira.border.Position;
import org.envalira.complaint.view.AffectedCarrier;
import org.envalira.complaint.view.Circumstances;
import org.envalira.complaint.view.Summary;
import org.envalira.language.Phrase;
import org.envalira.language.Words;
import org.envalira.sitecheck.Explanations;
import org.envalira.sitecheck.Finding;
import org.envalira.sitecheck.station.Station;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.sitecheck.verdict.Coverage;
import org.envalira.sitecheck.verdict.Working;
import org.jspecify.annotations.Nullable;

/** The lettered items of a report of harmful interference (ITU Radio Regulations, Appendix 10), filled from a dossier. */
final class Appendix {
    /** One of the form's three parts. The first comes once for each cell that is suspected. */
    public record Part(String heading, List<Item> items) {}

    /** Its value is empty where nothing is known. */
    public record Item(String letter, String label, String value) {}

    private static final Map<String, Integer> FIRST_LETTERS =
            Map.of("interferer", (int) 'a', "victim", (int) 'j', "receiver", (int) 'q');

    private final Dossier dossier;
    private final Summary complaint;
    private final Words words;
    private final Explanations explain;
    private final ZoneId zone;
    private final Optional<AffectedCarrier> victim;
    private final Circumstances answers;

    Appendix(Dossier dossier, Words words, Explanations explain, ZoneId zone) {
        this.dossier = dossier;
        this.complaint = dossier.complaint();
        this.words = words;
        this.explain = explain;
        this.zone = zone;
        this.victim = Optional.ofNullable(dossier.victim());
        this.answers = victim.map(AffectedCarrier::circumstances).orElse(Circumstances.UNKNOWN);
    }

    /** Items a to w. The last, x, is the action that is requested, which the template lays out as typed. */
    List<Part> parts() {
        List<Part> parts = new ArrayList<>(
                dossier.suspects().stream().map(this::interferer).toList());
        if (parts.isEmpty()) {
            parts.add(part("interferer", complaint.named(), null, null, null, null, null, null, bearing(), null));
        }
        Optional<CellVerdict> wanted = wanted();
        parts.add(part(
                "victim",
                Arrays.asList(
                        complaint.complainant().name(),
                        victim.map(AffectedCarrier::code)
                                .map(code -> labelled("code", code))
                                .orElse(null)),
                victim.map(AffectedCarrier::frequencyMhz)
                        .map(mhz -> Phrase.of("unit.mhz", mhz))
                        .orElse(complaint.subject().bandName()),
                wanted.map(this::frequency).orElse(null),
                null,
                wanted.map(this::bandwidth).orElse(null),
                dossier.stations().values().stream()
                        .flatMap(List::stream)
                        .filter(station -> wanted.filter(station::transmits).isPresent())
                        .map(Appendix::located)
                        .toList(),
                wanted.map(Appendix::measuredAt).orElse(null)));
        parts.add(part(
                "receiver",
                Phrase.of(
                        "appendix.mobiles",
                        complaint.subject().technology(),
                        complaint.complainant().name()),
                Arrays.asList(
                        complaint.subject().place(),
                        victim.map(AffectedCarrier::position).orElse(null)),
                Arrays.asList(
                        victim.map(AffectedCarrier::firstSeenOn)
                                .map(day -> labelled("firstSeenOn", day))
                                .orElse(null),
                        answers.occurrence(),
                        hours()),
                Arrays.asList(
                        bearing(),
                        Optional.ofNullable(answers.answers().get("ownEquipmentRuledOut"))
                                .map(answer -> labelled("ownEquipmentRuledOut", answer))
                                .orElse(null)),
                Arrays.asList(
                        complaint.subject().harm(),
                        answers.severity(),
                        victim.map(AffectedCarrier::effect).orElse(null)),
                wanted.map(this::field).orElse(null),
                null));
        return parts;
    }

    private Part interferer(Finding finding) {
        CellVerdict cell = finding.cell();
        return part(
                "interferer",
                Arrays.asList(explain.name(cell), cell.network()),
                frequency(cell),
                null,
                bandwidth(cell),
                Arrays.asList(
                        field(cell),
                        explain.sentence(cell),
                        cell.exceedsOnOwnSide() ? explain.ownSideWarning(cell) : null),
                null,
                Phrase.of("appendix.base-station", cell.technology()),
                Arrays.asList(finding.stations().stream().map(Appendix::located).toList(), bearing()),
                measuredAt(cell));
    }

    /** The values are those of its letters, in their order. */
    private Part part(String name, @Nullable Object... values) {
        return new Part(
                words.say("appendix." + name),
                IntStream.range(0, values.length)
                        .mapToObj(place -> {
                            String letter = Character.toString(requireNonNull(FIRST_LETTERS.get(name)) + place);
                            return new Item(letter, words.say("appendix.item." + letter), lines(values[place]));
                        })
                        .toList());
    }

    private String lines(@Nullable Object value) {
        return value instanceof List<?> all
                ? all.stream().map(this::lines).filter(line -> !line.isEmpty()).collect(Collectors.joining("\n"))
                : words.of(value);
    }

    /** The complainant's own cell, if a site check heard it on the channel and code that the description gives. */
    private Optional<CellVerdict> wanted() {
        return victim.filter(carrier -> carrier.channel() != null)
                .flatMap(carrier -> dossier.results().values().stream()
                        .flatMap(result -> result.assessment().cells().stream())
                        .filter(cell -> cell.technology() == carrier.technology()
                                && Objects.equals(cell.channel(), carrier.channel())
                                && (carrier.code() == null || carrier.code().equals(cell.code()))
                                && complaint.complainant().networks().contains(String.valueOf(cell.network())))
                        .reduce((earlier, later) -> later));
    }

    private List<@Nullable Object> frequency(CellVerdict cell) {
        return Arrays.asList(
                cell.frequencyMhz() == null ? null : Phrase.of("unit.mhz", cell.frequencyMhz()), when(cell));
    }

    private List<Object> field(CellVerdict cell) {
        return cell.fieldStrength() == null
                ? List.of()
                : List.of(words.of(cell.fieldStrength()) + " " + words.say("unit.dbuvm"), when(cell));
    }

    private @Nullable Phrase bandwidth(CellVerdict cell) {
        return cell.bandwidthMhz() == null ? null : Phrase.of("appendix.stated-bandwidth", cell.bandwidthMhz());
    }

    /** The time of its highest stretch. Readings without a time have that of midnight, so there it is only the day. */
    private Object when(CellVerdict cell) {
        LocalDate day = cell.working().measuredOn();
        return Stream.ofNullable(cell.working().coverage())
                .flatMap(coverage -> coverage.peaks().stream())
                .max(Comparator.comparingDouble(Coverage.Peak::dbuvm))
                .filter(peak -> !peak.at().equals(day.atStartOfDay(zone).toInstant()))
                .<Object>map(Coverage.Peak::at)
                .orElse(day);
    }

    /** By the clock of the day of notice. */
    private @Nullable Phrase hours() {
        IntFunction<String> inUtc = hour -> DateTimeFormatter.ofPattern("HH:mm")
                .format(complaint
                        .timing()
                        .notifiedOn()
                        .atTime(hour % 24, 0)
                        .atZone(zone)
                        .withZoneSameInstant(ZoneOffset.UTC));
        return answers.fromHour() == null || answers.untilHour() == null
                ? null
                : Phrase.of("appendix.hours", inUtc.apply(answers.fromHour()), inUtc.apply(answers.untilHour()));
    }

    private @Nullable Phrase bearing() {
        return answers.bearingDeg() == null ? null : labelled("bearingDeg", answers.bearingDeg());
    }

    private static Phrase labelled(String field, Object value) {
        return Phrase.of("event.value", Phrase.of("label." + field), value);
    }

    private static @Nullable Position measuredAt(CellVerdict cell) {
        return Optional.ofNullable(cell.working().deciding())
                .map(Working.Stretch::from)
                .orElse(null);
    }

    private static String located(Station station) {
        return (station.site() + " " + station.position()).strip();
    }
}

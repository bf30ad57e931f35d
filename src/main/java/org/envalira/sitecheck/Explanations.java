package org.envalira.sitecheck;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.Getter;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Conventions;
import org.envalira.agreement.Limit;
import org.envalira.agreement.LimitRow;
import org.envalira.agreement.Versions;
import org.envalira.border.Position;
import org.envalira.directory.Organisations;
import org.envalira.language.Phrase;
import org.envalira.radio.CellIdentities;
import org.envalira.radio.FieldStrength;
import org.envalira.radio.Technology;
import org.envalira.sitecheck.reading.MeasurementSettings;
import org.envalira.sitecheck.verdict.Assessment;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.sitecheck.verdict.Reason;
import org.envalira.sitecheck.verdict.Support;
import org.envalira.sitecheck.verdict.Verdict;
import org.envalira.sitecheck.verdict.Working;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** A verdict in words: what the cell is, how it stands, how that was worked out, and what to do next. */
@Component
@RequiredArgsConstructor
public class Explanations {
    private final Organisations organisations;
    private final Versions versions;

    @Getter
    private final LaterVersions later;

    public Object operator(CellVerdict cell) {
        String network = cell.network();
        return network == null
                ? Phrase.of("cell.no-network")
                : organisations
                        .ofNetwork(network, cell.furtherBorder())
                        .map(Object.class::cast)
                        .orElse(network);
    }

    /** Such as "Orange LTE 800, PCI 17". */
    public Phrase name(CellVerdict cell) {
        Phrase carrier = Phrase.of(
                "cell.carrier",
                operator(cell),
                cell.technology(),
                cell.band() == null ? "" : " " + cell.band().replace("tdd-", "TDD "));
        if (!cell.technology().isSharedByChannel() && cell.code() != null) {
            return Phrase.of(
                    cell.technology() == Technology.UMTS ? "cell.with-scrambling-code" : "cell.with-pci",
                    carrier,
                    String.valueOf(cell.code()));
        }
        return cell.channel() == null
                ? carrier
                : Phrase.of("cell.with-channel", carrier, String.valueOf(cell.channel()));
    }

    /** When it was measured. */
    public Object days(CellVerdict cell) {
        LocalDate first = cell.working().measuredOn();
        LocalDate last = cell.working().measuredUntil();
        return last == null || last.equals(first) ? first : Phrase.of("cells.days", first, last);
    }

    public Phrase sentence(CellVerdict cell) {
        Limit rule = cell.working().rule();
        if (cell.furtherBorder() != null) {
            return cell.fieldStrength() == null
                    ? Phrase.of("verdict.further.heard", subject(cell))
                    : Phrase.of("verdict.further.sentence", subject(cell), cell.fieldStrength());
        }
        if (rule == null && cell.fieldStrength() != null) {
            return Phrase.of(
                    cell.reason() == Reason.BAND && later.limitOf(cell).isPresent()
                            ? "verdict.no-limit.sentence-then"
                            : "verdict.no-limit.sentence",
                    subject(cell),
                    cell.fieldStrength(),
                    Phrase.of(
                            requireNonNull(cell.working().deciding()).beyond() ? "line.beyond-border" : "line.border"));
        }
        if (cell.reason() != null && cell.lines().size() > 1 && rule != null) {
            return Phrase.of(
                    "verdict.inconclusive.on-line", name(cell), cell.reason(), LimitRow.lineAt(rule.lineDepthM()));
        }
        if (cell.reason() != null || rule == null) {
            return Phrase.of(cell.verdict().key() + ".sentence", name(cell), requireNonNull(cell.reason()));
        }
        double margin = requireNonNull(cell.margin());
        return Phrase.of(
                margin == 0 ? "verdict.equal.sentence" : cell.verdict().key() + ".sentence",
                subject(cell),
                Math.abs(margin),
                WorkingText.where(rule),
                requireNonNull(cell.fieldStrength()),
                rule.highest(),
                rule.article());
    }

    private Phrase subject(CellVerdict cell) {
        Phrase name = name(cell);
        return Phrase.of(name.key().equals("cell.carrier") ? "cell.as-subject" : "cell.as-subject-with-aside", name);
    }

    /** For a cell that {@linkplain CellVerdict#exceedsOnOwnSide exceeds on its own side}. */
    public Phrase ownSideWarning(CellVerdict cell) {
        return Phrase.of(
                "advice.saved-on-own-side",
                conventionsOf(cell).ownSideM(),
                requireNonNull(cell.working().deciding()).from());
    }

    /** What follows from the verdict. */
    public List<Phrase> advice(CellVerdict cell) {
        Working working = cell.working();
        List<Phrase> advice = new ArrayList<>();
        if (cell.exceedsOnOwnSide()) {
            advice.add(ownSideWarning(cell));
        } else if (cell.verdict() == Verdict.EXCEEDS) {
            advice.add(Phrase.of(
                    cell.technology().isSharedByChannel() ? "advice.come-down" : "advice.come-down-or-coordinate",
                    requireNonNull(cell.margin())));
        } else if (cell.verdict() == Verdict.WITHIN && cell.arrangement() == null) {
            advice.add(Phrase.of("advice.within", working.aboveLimit()));
        } else if (cell.verdict() == Verdict.INCONCLUSIVE) {
            advice.add(Phrase.of(
                    "advice." + requireNonNull(cell.reason()).code(),
                    conventionsOf(cell).stretchM(),
                    conventionsOf(cell).onLineM(),
                    conventionsOf(cell).leastOccasions()));
        }
        if (cell.reason() == Reason.BAND) {
            advice.addAll(withoutALimit(cell));
        }
        if (cell.furtherBorder() != null) {
            advice.add(Phrase.of("border.no-verdict"));
        }
        if (working.conversion() != null && working.conversion().beamed() && cell.fieldStrength() != null) {
            advice.add(Phrase.of("advice.beams"));
        }
        if (cell.arrangement() != null) {
            advice.add(Phrase.of(
                    "advice.arranged",
                    cell.arrangement().between().get(0),
                    cell.arrangement().between().get(1),
                    sentence(cell.arrangement().underAgreement())));
        }
        Position spot = working.measureAt();
        if (spot != null) {
            advice.add(Phrase.of(
                    cell.reason() == Reason.ONLY_OWN_SIDE ? "advice.measure-across-at" : "advice.measure-at",
                    spot,
                    versions.today().places().stream()
                            .min(Comparator.comparingDouble(
                                    place -> spot.metresTo(new Position(place.latitude(), place.longitude()))))
                            .orElseThrow()
                            .name()));
        }
        if (working.outsidePlan()) {
            advice.add(
                    Phrase.of(cell.technology().isSharedByChannel() ? "advice.gsm-in-block" : "advice.outside-blocks"));
        }
        return advice;
    }

    private List<Phrase> withoutALimit(CellVerdict cell) {
        Working.Stretch deciding = cell.working().deciding();
        List<Phrase> advice = new ArrayList<>();
        if (cell.forComparison() != null) {
            advice.add(cell.forComparison().sentence());
        }
        if (deciding != null && deciding.ownSide()) {
            advice.add(Phrase.of("advice.no-limit.own-side"));
        }
        if (deciding == null && cell.working().coverage() != null) {
            advice.add(Phrase.of(
                    cell.frequencyMhz() == null
                            ? "advice.channel-unknown"
                            : cell.transmitterCountry() == null
                                    ? "advice.transmitter-unknown"
                                    : "advice.no-limit.not-at-border"));
        }
        advice.add(later.limitOf(cell).orElse(Phrase.of("advice.no-limit")));
        return advice;
    }

    /** Those of the version that the cell was judged by. */
    public Conventions conventionsOf(CellVerdict cell) {
        return versions.named(cell.working().version()).conventions();
    }

    public List<Phrase> working(CellVerdict cell, Assessment assessment) {
        CellVerdict.Arranged arranged = cell.arrangement();
        List<Phrase> lines = new WorkingText(
                        arranged == null ? cell : arranged.underAgreement(),
                        assessment.settings(),
                        conventionsOf(cell),
                        versions.endedBy(cell.working().measuredOn()).isPresent())
                .write();
        return arranged == null
                ? lines
                : Stream.concat(
                                lines.stream(),
                                Stream.of(Phrase.of(
                                        "working.arranged", cell.lines().get(0).limit())))
                        .toList();
    }

    /** How good the evidence is. Empty where there is no field strength. */
    public List<Phrase> support(CellVerdict cell, Assessment assessment) {
        Support support = cell.evidence();
        if (support == null) {
            return List.of();
        }
        MeasurementSettings settings = assessment.settings();
        List<Phrase> facts = new ArrayList<>(List.of(Phrase.of("support.readings", support.readings())));
        if (support.occasions() != null && support.occasions() > 0) {
            facts.add(Phrase.of("support.occasions", support.occasions()));
        }
        if (support.lengthM() != null && support.lengthM() > 0 && cell.furtherBorder() == null) {
            long roughly = Math.round(support.lengthM() / 10.0) * 10;
            facts.add(
                    support.percentAbove() == null
                            ? Phrase.of("support.length", roughly)
                            : Phrase.of("support.length-above", roughly, support.percentAbove()));
        }
        facts.add(
                settings.instrument() == null
                        ? Phrase.of("support.no-instrument")
                        : Phrase.of("support.instrument", settings.instrument()));
        if (settings.calibratedOn() != null) {
            facts.add(Phrase.of("support.calibrated", settings.calibratedOn()));
        }
        return facts;
    }

    /** Such as "ECI 20481537 (eNB 80006)"; null where the log gave none. */
    public @Nullable Phrase identity(Technology technology, List<Long> ids) {
        if (ids.isEmpty()) {
            return null;
        }
        List<String> written = ids.stream().map(String::valueOf).toList();
        return technology == Technology.LTE
                ? Phrase.of(
                        "cell.eci",
                        written,
                        ids.stream()
                                .map(id -> String.valueOf(id / CellIdentities.CELLS_OF_A_NODE))
                                .distinct()
                                .toList())
                : Phrase.of(technology == Technology.NR ? "cell.nci" : "cell.ci", written);
    }

    /** Its field strength as a phone showed it; null where the file gave field strengths. */
    public @Nullable Phrase level(CellVerdict cell, Assessment assessment) {
        Working.Conversion conversion = cell.working().conversion();
        if (conversion == null || !conversion.needed() || cell.fieldStrength() == null || cell.frequencyMhz() == null) {
            return null;
        }
        double level = cell.fieldStrength()
                - FieldStrength.overLevelDb(cell.frequencyMhz(), conversion.carrierDb())
                + assessment.settings().antennaGainDbi()
                - assessment.settings().cableLossDb();
        return Phrase.of(
                cell.technology().hasBandwidths()
                        ? "cell.rsrp"
                        : cell.technology() == Technology.UMTS ? "cell.rscp" : "cell.rxlev",
                level);
    }

    /** The first and the last day of a drive; null if it has no cell. */
    public @Nullable Object days(Assessment assessment) {
        NavigableSet<LocalDate> days = assessment.cells().stream()
                .flatMap(cell -> Stream.of(
                        cell.working().measuredOn(),
                        requireNonNullElse(
                                cell.working().measuredUntil(), cell.working().measuredOn())))
                .collect(Collectors.toCollection(TreeSet::new));
        return days.size() > 1 ? Phrase.of("cells.days", days.first(), days.last()) : days.pollFirst();
    }

    /** For which country its channel or code is preferential; null where that is unknown. */
    public @Nullable Phrase preference(CellVerdict cell, boolean codeConflict) {
        String country = cell.transmitterCountry();
        if (cell.preferential() == null || country == null) {
            return null;
        }
        Phrase name = Phrase.of("country." + country);
        return cell.preferential() ? name : Phrase.of(codeConflict ? "cells.conflict" : "cells.not-preferential", name);
    }
}

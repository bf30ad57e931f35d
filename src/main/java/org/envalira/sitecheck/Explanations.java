package org.envalira.sitecheck;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Conventions;
import org.envalira.agreement.Limit;
import org.envalira.border.Position;
import org.envalira.directory.Organisations;
import org.envalira.language.Phrase;
import org.envalira.radio.FieldStrength;
import org.envalira.radio.Technology;
import org.envalira.sitecheck.reading.MeasurementSettings;
import org.envalira.sitecheck.verdict.Assessment;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.sitecheck.verdict.Reason;
import org.envalira.sitecheck.verdict.Verdict;
import org.envalira.sitecheck.verdict.Working;
import org.springframework.stereotype.Component;

/** A verdict in words: what the cell is, how it stands, how that was worked out, and what to do next. */
@Component
@RequiredArgsConstructor
public class Explanations {
    private final Organisations organisations;
    private final Agreement agreement;

    public Object operator(CellVerdict cell) {
        String network = cell.network();
        return network == null
                ? Phrase.of("cell.no-network")
                : organisations.ofNetwork(network).map(Object.class::cast).orElse(network);
    }

    /** Such as "Orange LTE 800, PCI 17". */
    public Phrase name(CellVerdict cell) {
        Phrase carrier = Phrase.of(
                "cell.carrier",
                operator(cell),
                cell.technology(),
                cell.band() == null ? "" : " " + cell.band().replace("tdd-", "TDD "));
        if (cell.technology() != Technology.GSM && cell.code() != null) {
            return Phrase.of(
                    cell.technology() == Technology.UMTS ? "cell.with-scrambling-code" : "cell.with-pci",
                    carrier,
                    String.valueOf(cell.code()));
        }
        return cell.channel() == null
                ? carrier
                : Phrase.of("cell.with-channel", carrier, String.valueOf(cell.channel()));
    }

    public Phrase sentence(CellVerdict cell) {
        Limit rule = cell.working().rule();
        if (cell.reason() != null || rule == null) {
            return Phrase.of(cell.verdict().key() + ".sentence", name(cell), requireNonNull(cell.reason()));
        }
        double margin = requireNonNull(cell.margin());
        Phrase name = name(cell);
        return Phrase.of(
                margin == 0 ? "verdict.equal.sentence" : cell.verdict().key() + ".sentence",
                Phrase.of(name.key().equals("cell.carrier") ? "cell.as-subject" : "cell.as-subject-with-aside", name),
                Math.abs(margin),
                where(rule),
                requireNonNull(cell.fieldStrength()),
                rule.highest(),
                rule.article());
    }

    private static Phrase where(Limit rule) {
        return rule.lineDepthM() == 0
                ? Phrase.of("rule.at-border")
                : Phrase.of("rule.inside", rule.lineDepthM() / 1000.0);
    }

    /** For a cell that {@linkplain CellVerdict#exceedsOnOwnSide exceeds on its own side}. */
    public Phrase ownSideWarning(CellVerdict cell) {
        return Phrase.of(
                "advice.saved-on-own-side",
                agreement.conventions().ownSideM(),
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
                    cell.technology() == Technology.GSM ? "advice.come-down" : "advice.come-down-or-coordinate",
                    requireNonNull(cell.margin())));
        } else if (cell.verdict() == Verdict.WITHIN && cell.arrangement() == null) {
            advice.add(Phrase.of("advice.within", working.aboveLimit()));
        } else if (cell.verdict() == Verdict.INCONCLUSIVE) {
            advice.add(Phrase.of(
                    "advice." + requireNonNull(cell.reason()).code(),
                    agreement.conventions().stretchM(),
                    agreement.conventions().onLineM()));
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
                    agreement.places().stream()
                            .min(Comparator.comparingDouble(
                                    place -> spot.metresTo(new Position(place.latitude(), place.longitude()))))
                            .orElseThrow()
                            .name()));
        }
        if (working.outsidePlan()) {
            advice.add(
                    Phrase.of(cell.technology() == Technology.GSM ? "advice.gsm-in-block" : "advice.outside-blocks"));
        }
        return advice;
    }

    /** Each line says whether it is the agreement's or the product's convention. */
    public List<Phrase> working(CellVerdict cell, Assessment assessment) {
        if (cell.arrangement() != null) {
            return Stream.concat(
                            working(cell.arrangement().underAgreement(), assessment).stream(),
                            Stream.of(Phrase.of("working.arranged", requireNonNull(cell.limit()))))
                    .toList();
        }
        Working working = cell.working();
        Conventions conventions = assessment.conventions();
        List<Phrase> lines = new ArrayList<>();
        Limit rule = working.rule();
        if (rule != null) {
            lines.add(Phrase.of(
                    "working.limit",
                    rule.highest(),
                    where(rule),
                    rule.article(),
                    requireNonNull(working.version()),
                    working.measuredOn()));
            lines.addAll(limitRemarks(cell, rule));
            lines.add(Phrase.of(
                    "working.readings", cell.readings(), working.onLine(), working.beyond(), conventions.onLineM()));
        }
        if (working.coarse() > 0) {
            lines.add(Phrase.of("working.coarse", working.coarse(), conventions.worstAccuracyM()));
        }
        if (working.stale() > 0) {
            lines.add(Phrase.of("working.stale", working.stale(), conventions.oldestFixS()));
        }
        Working.Conversion conversion = working.conversion();
        if (conversion != null) {
            MeasurementSettings settings = assessment.settings();
            lines.add(
                    !conversion.needed()
                            ? Phrase.of("working.as-given")
                            : Phrase.of(
                                    "working.conversion",
                                    Phrase.of("measure." + cell.technology().code()),
                                    FieldStrength.DBM_TO_DBUVM,
                                    conversion.frequencyDb(),
                                    requireNonNull(cell.frequencyMhz()),
                                    conversion.carrierDb(),
                                    settings.antennaGainDbi(),
                                    settings.cableLossDb()));
        }
        Working.Stretch deciding = working.deciding();
        if (deciding != null) {
            lines.add(Phrase.of(
                    "working.stretches", working.stretchesOnLine(), working.stretchesBeyond(), conventions.stretchM()));
            Working.Stretch ownSide = working.highestOwnSide();
            if (ownSide != null) {
                lines.add(Phrase.of(
                        "working.own-side", conventions.ownSideM(), FieldStrength.rounded(ownSide.medianDbuvm())));
            }
            lines.add(Phrase.of(
                    deciding.beyond() ? "working.deciding-beyond" : "working.deciding",
                    requireNonNull(cell.fieldStrength()),
                    deciding.readings(),
                    deciding.from(),
                    requireNonNull(cell.margin())));
        }
        return lines;
    }

    private static List<Phrase> limitRemarks(CellVerdict cell, Limit rule) {
        Working.Conversion conversion = cell.working().conversion();
        if (rule.undecided()) {
            return List.of(Phrase.of("working.undecided", rule.highest(), rule.lowest()));
        }
        if (cell.technology() == Technology.GSM) {
            return List.of(Phrase.of(
                    Boolean.TRUE.equals(cell.preferential()) ? "working.preferential" : "working.not-preferential",
                    String.valueOf(cell.channel()),
                    Phrase.of("country." + cell.transmitterCountry())));
        }
        if (conversion != null && conversion.bandwidthAssumed()) {
            return List.of(Phrase.of("working.bandwidth-assumed"));
        }
        return cell.bandwidthMhz() == null
                ? List.of()
                : List.of(Phrase.of(rule.scaled() ? "working.scaled" : "working.bandwidth", cell.bandwidthMhz()));
    }
}

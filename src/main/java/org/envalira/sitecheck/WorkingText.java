package org.envalira.sitecheck;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Conventions;
import org.envalira.agreement.Limit;
import org.envalira.language.Phrase;
import org.envalira.radio.FieldStrength;
import org.envalira.sitecheck.reading.MeasurementSettings;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.sitecheck.verdict.Working;

/** How a verdict was worked out, line by line. Each says whether it is the agreement's or the product's convention. */
@RequiredArgsConstructor
final class WorkingText {
    private final CellVerdict cell;
    private final MeasurementSettings settings;
    private final Conventions conventions;
    private final boolean afterTheEnd;
    private final List<Phrase> lines = new ArrayList<>();

    static Phrase where(Limit rule) {
        return rule.lineDepthM() == 0
                ? Phrase.of("rule.at-border")
                : Phrase.of("rule.inside", rule.lineDepthM() / 1000.0);
    }

    List<Phrase> write() {
        Working working = cell.working();
        Limit rule = working.rule();
        if (rule != null) {
            lines.add(Phrase.of(
                    afterTheEnd ? "working.limit-after-end" : "working.limit",
                    rule.highest(),
                    where(rule),
                    rule.article(),
                    requireNonNull(working.version()),
                    working.measuredOn()));
            writeWhyThatLimit(rule);
        }
        if (rule != null || (working.onLine() + working.beyond() > 0 && cell.furtherBorder() == null)) {
            method(
                    rule == null ? "working.readings-at-border" : "working.readings",
                    cell.readings(),
                    working.onLine(),
                    working.beyond(),
                    conventions.onLineM());
        }
        if (working.coarse() > 0) {
            method("working.coarse", working.coarse(), conventions.worstAccuracyM());
        }
        if (working.stale() > 0) {
            method("working.stale", working.stale(), conventions.oldestFixS());
        }
        Optional.ofNullable(working.conversion()).ifPresent(this::writeConversion);
        Optional.ofNullable(working.deciding()).ifPresent(this::writeStretches);
        return lines;
    }

    private void method(String key, Object... arguments) {
        lines.add(Phrase.of(
                conventions.adopted() && cell.furtherBorder() == null
                        ? "working.by-agreement"
                        : "working.by-convention",
                Phrase.of(key, arguments)));
    }

    private void writeWhyThatLimit(Limit rule) {
        Working.Conversion conversion = cell.working().conversion();
        if (rule.codeConflict() && !rule.undecided()) {
            lines.add(Phrase.of(
                    "working.code-conflict",
                    String.valueOf(cell.code()),
                    Phrase.of("country." + cell.transmitterCountry())));
        }
        if (rule.undecided()) {
            lines.add(Phrase.of(
                    rule.codeConflict() ? "working.code-unknown" : "working.undecided", rule.highest(), rule.lowest()));
        } else if (cell.technology().isSharedByChannel() && cell.preferential() != null) {
            lines.add(Phrase.of(
                    cell.preferential() ? "working.preferential" : "working.not-preferential",
                    String.valueOf(cell.channel()),
                    Phrase.of("country." + cell.transmitterCountry())));
        } else if (conversion != null && conversion.bandwidthAssumed()) {
            method("working.bandwidth-assumed");
        } else if (cell.bandwidthMhz() != null && rule.scaled()) {
            method("working.scaled", cell.bandwidthMhz());
        } else if (cell.bandwidthMhz() != null) {
            lines.add(Phrase.of("working.bandwidth", cell.bandwidthMhz()));
        }
    }

    private void writeConversion(Working.Conversion conversion) {
        if (!conversion.needed()) {
            lines.add(Phrase.of("working.as-given"));
            return;
        }
        if (conversion.bandwidthAssumed() && cell.working().rule() == null) {
            method("working.level-per-slice");
        }
        method(
                "working.conversion",
                Phrase.of("measure." + cell.technology().code()),
                FieldStrength.DBM_TO_DBUVM,
                conversion.frequencyDb(),
                requireNonNull(cell.frequencyMhz()),
                conversion.carrierDb(),
                settings.antennaGainDbi(),
                settings.cableLossDb());
    }

    private void writeStretches(Working.Stretch deciding) {
        if (cell.furtherBorder() != null) {
            method(
                    "working.strongest",
                    conventions.stretchM(),
                    requireNonNull(cell.fieldStrength()),
                    deciding.readings(),
                    deciding.from());
            return;
        }
        Working working = cell.working();
        method("working.stretches", working.stretchesOnLine(), working.stretchesBeyond(), conventions.stretchM());
        if (conventions.leastReadings() > 1) {
            method("working.least-readings", conventions.leastReadings());
        }
        Optional.ofNullable(working.highestOwnSide())
                .ifPresent(ownSide -> method(
                        "working.own-side", conventions.ownSideM(), FieldStrength.rounded(ownSide.medianDbuvm())));
        Phrase stretch = Phrase.of(
                deciding.beyond() ? "working.deciding-beyond" : "working.deciding",
                requireNonNull(cell.fieldStrength()),
                deciding.readings(),
                deciding.from());
        lines.add(cell.margin() == null ? stretch : Phrase.of("working.with-margin", stretch, cell.margin()));
    }
}

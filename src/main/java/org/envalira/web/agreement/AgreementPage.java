package org.envalira.web.agreement;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.AgreementVersion;
import org.envalira.agreement.Band;
import org.envalira.agreement.Calculation;
import org.envalira.agreement.CalculationRequest;
import org.envalira.agreement.GsmPlan;
import org.envalira.agreement.LimitRow;
import org.envalira.agreement.Versions;
import org.envalira.border.Border;
import org.envalira.border.Position;
import org.envalira.http.Access;
import org.envalira.http.Requests;
import org.envalira.http.form.Forms;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.language.Words;
import org.envalira.runtime.Settings;
import org.envalira.sitecheck.verdict.Assessor;
import org.envalira.sitecheck.verdict.LimitLines;
import org.springframework.http.CacheControl;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
@Access(Access.Kind.CASEWORK)
@RequiredArgsConstructor
class AgreementPage {
    /** A run of the GSM plan, with its place across the picture in percent. */
    public record Run(GsmPlan.Slice slice, double from, double width, String tone) {}

    /** What a map shows before any reading: it needs no network. */
    record BaseMap(
            List<Position> border, List<Map<String, Object>> countries, List<Agreement.Place> places, String tiles) {}

    private final Versions versions;
    private final Assessor assessor;
    private final Forms forms;
    private final Words words;
    private final Settings settings;

    @GetMapping("/agreement")
    String agreement(Form query, Model model) {
        Agreement agreement = versions.all().stream()
                .map(AgreementVersion::agreement)
                .filter(version -> version.version().equals(query.value("version")))
                .findFirst()
                .orElse(versions.today());
        if (query.has("channel")) {
            try {
                model.addAttribute(
                        "calculation", Calculation.of(Input.from(query, CalculationRequest.class), agreement));
            } catch (Refusal refusal) {
                forms.refused(Requests.current(), refusal);
            }
        }
        model.addAttribute("agreement", agreement)
                .addAttribute("current", versions.today())
                .addAttribute("withdrawal", versions.withdrawal().orElse(null))
                .addAttribute("ended", versions.hasEnded())
                .addAttribute(
                        "plans",
                        agreement.bands().stream()
                                .filter(band -> band.gsm() != null && band.gsm().isSplit())
                                .collect(Collectors.toMap(
                                        Band::code, band -> runs(agreement, requireNonNull(band.gsm())))));
        return "agreement/agreement";
    }

    private List<Run> runs(Agreement agreement, GsmPlan plan) {
        ToIntFunction<GsmPlan.Slice> channels =
                slice -> slice.channels().to() - slice.channels().from() + 1;
        double all = plan.slices().stream().mapToInt(channels).sum();
        List<Run> runs = new ArrayList<>();
        double from = 0;
        for (GsmPlan.Slice slice : plan.slices()) {
            double width = 100 * channels.applyAsInt(slice) / all;
            runs.add(new Run(
                    slice,
                    from,
                    width,
                    slice.country() == null
                            ? "block"
                            : "side-" + agreement.countryCodes().indexOf(slice.country())));
            from += width;
        }
        return runs;
    }

    @GetMapping(path = "/agreement/map", produces = "application/geo+json")
    ResponseEntity<BaseMap> map() {
        Agreement agreement = versions.today();
        Border border = versions.borderOf(agreement);
        LimitLines lines = assessor.lines(agreement);
        List<Integer> depths = versions.all().stream()
                .flatMap(version -> version.agreement().limits().stream())
                .map(LimitRow::depthM)
                .filter(depth -> depth > 0)
                .distinct()
                .toList();
        List<Map<String, Object>> countries = agreement.countryCodes().stream()
                .map(country -> Map.<String, Object>of(
                        "name",
                        words.say("country." + country),
                        "outline",
                        border.outline(country),
                        "lines",
                        depths.stream()
                                .flatMap(depth -> lines.inside(country, depth).stream())
                                .toList()))
                .toList();
        return ResponseEntity.ok()
                .cacheControl(CacheControl.maxAge(Duration.ofMinutes(10)).cachePrivate())
                .body(new BaseMap(border.line(), countries, agreement.places(), settings.mapTiles()));
    }
}

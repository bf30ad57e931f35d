package org.envalira.web.report;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.border.Border;
import org.envalira.directory.Actor;
import org.envalira.http.Access;
import org.envalira.input.Download;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.report.MeetingPapers;
import org.envalira.report.PeriodRequest;
import org.envalira.report.Statistics;
import org.envalira.report.Tally;
import org.envalira.sitecheck.drawing.BorderMap;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
@Access(Access.Kind.CASEWORK)
@RequiredArgsConstructor
class ReportsPage {
    private static final int PLACES_SHOWN = 15;
    private static final List<String> GROUPINGS =
            List.of("time", "border", "direction", "band", "technology", "complainant", "operator", "waiting", "place");

    private final Statistics statistics;
    private final Versions versions;
    private final MeetingPapers papers;

    @GetMapping("/reports")
    String reports(
            Actor actor,
            Form query,
            Input<PeriodRequest> input,
            @RequestParam(defaultValue = "") String by,
            Model model) {
        Statistics.Report report = statistics.of(actor, input);
        query.defaults(
                new Form().with("notifiedFrom", report.notifiedFrom()).with("notifiedUntil", report.notifiedUntil()));
        Border border = versions.border();
        List<Statistics.PlaceCount> places =
                report.places().stream().limit(PLACES_SHOWN).toList();
        List<Statistics.PlaceCount> located = places.stream()
                .filter(place -> place.position() != null
                        && border.isNear(
                                place.position().latitude(), place.position().longitude()))
                .toList();
        model.addAttribute("report", report)
                .addAttribute(
                        "groupings",
                        GROUPINGS.stream()
                                .filter(one -> !one.equals("border")
                                        || !report.byBorder().isEmpty())
                                .toList())
                .addAttribute("by", GROUPINGS.contains(by) ? by : GROUPINGS.get(0))
                .addAttribute("places", places)
                .addAttribute(
                        "mostInAMonth",
                        report.overTime().stream()
                                .mapToInt(Tally::complaints)
                                .max()
                                .orElse(1))
                .addAttribute(
                        "longestMedian",
                        report.overTime().stream()
                                .mapToDouble(tally -> requireNonNullElse(tally.medianDays(), 1.0))
                                .reduce(1, Math::max))
                .addAttribute(
                        "radii",
                        located.stream()
                                .map(place -> 4
                                        + 14
                                                * Math.sqrt((double) place.complaints()
                                                        / places.get(0).complaints()))
                                .toList())
                .addAttribute("located", located)
                .addAttribute(
                        "map",
                        BorderMap.covering(
                                located.stream()
                                        .map(place -> new BorderMap.Spot(requireNonNull(place.position()), ""))
                                        .toList(),
                                border.line(),
                                border,
                                versions.today().places()));
        return "report/reports";
    }

    @GetMapping("/reports.{type:csv|xlsx}")
    Download export(Actor actor, Input<PeriodRequest> input, @PathVariable String type) {
        return statistics.export(actor, input, type);
    }

    @GetMapping("/reports/meeting.pdf")
    Download meeting(Actor actor, Input<MeetingPapers.MeetingRequest> input) {
        return papers.pdf(actor, input);
    }
}

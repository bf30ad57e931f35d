package org.envalira.web.station;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.account.SavedDrafts;
import org.envalira.agreement.Versions;
import org.envalira.complaint.Casework;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.http.Access;
import org.envalira.http.FormStamp;
import org.envalira.http.Redirect;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.input.Download;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.language.Phrase;
import org.envalira.language.Words;
import org.envalira.parsing.Numbers;
import org.envalira.prediction.Cure;
import org.envalira.prediction.DriveFiles;
import org.envalira.prediction.Fit;
import org.envalira.prediction.Prediction;
import org.envalira.prediction.PredictionQuery;
import org.envalira.prediction.Predictions;
import org.envalira.prediction.Transmitter;
import org.envalira.propagation.SectorAntenna;
import org.envalira.sitecheck.station.Station;
import org.envalira.sitecheck.station.Stations;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
@Access(Access.Kind.CASEWORK)
@RequestMapping("/prediction")
@SkipIdempotency
@RequiredArgsConstructor
class PredictionPage {
    private static final String BEFORE = "before.";
    private static final List<String> CURED = List.of("eirpDbm", "tiltDeg", "azimuthDeg");

    private final Predictions predictions;
    private final StationSources sources;
    private final Trials trials;
    private final Casework casework;
    private final SavedDrafts drafts;
    private final Versions versions;
    private final Words words;

    /** A link names where its station is kept, or holds what was typed. A station that lacks something for a prediction only fills the form. */
    @GetMapping
    String form(Actor actor, Form form, Model model) {
        Optional<Prediction> prediction;
        if (trials.fill(actor, form)) {
            prediction = Optional.of(predicted(actor, form));
        } else {
            prediction = sources.fill(actor, form)
                    .filter(transmitter -> transmitter.station().technology() != null)
                    .map(transmitter -> predictions.predict(
                            actor, transmitter, Input.from(form, Fit.class).valid()));
            prediction.ifPresent(first -> noteSettings(form));
        }
        prediction.ifPresent(shown ->
                model.addAttribute("prediction", shown).addAttribute("changed", changed(form, shown.transmitter())));
        return page(actor, form, model);
    }

    @PostMapping
    Redirect predict(Actor actor, Form form) {
        predictions.check(actor, Input.from(form, PredictionQuery.class));
        return trials.showAt("/prediction", actor, form);
    }

    @PostMapping(params = "cure")
    Redirect tryCure(Actor actor, Form form) {
        Cure cure = cureOf(predicted(actor, form), form.value("cure"));
        if (CURED.stream().allMatch(field -> form.value(BEFORE + field).isEmpty())) {
            noteSettings(form);
        }
        List<@Nullable Double> values = Arrays.asList(cure.eirpDbm(), cure.tiltDeg(), cure.azimuthDeg());
        IntStream.range(0, CURED.size())
                .forEach(field -> form.with(
                        CURED.get(field),
                        Optional.ofNullable(values.get(field))
                                .map(Numbers::plain)
                                .orElse(null)));
        return trials.showAt("/prediction", actor, form);
    }

    /** The station as it stands is carried along, to say what the settings on the page would change. */
    private void noteSettings(Form form) {
        CURED.forEach(field -> form.with(BEFORE + field, form.value(field)));
    }

    /** Empty if nothing differs from what was known of the station. */
    private String changed(Form form, Transmitter now) {
        Station station = now.station();
        List<Phrase> changes = Stream.of(
                        change("cure.tilt", Numbers.parse(form.value(BEFORE + "tiltDeg")), station.tiltDeg()),
                        change("cure.azimuth", Numbers.parse(form.value(BEFORE + "azimuthDeg")), station.azimuthDeg()),
                        change("cure.power", Stations.dbmOf(form.value(BEFORE + "eirpDbm")), station.eirpDbm()))
                .flatMap(Optional::stream)
                .toList();
        return changes.isEmpty() ? "" : words.say("cure.tried", changes);
    }

    private static Optional<Phrase> change(String key, double before, @Nullable Double now) {
        return Optional.ofNullable(now)
                .filter(value -> !Double.isNaN(before) && Double.compare(value, before) != 0)
                .map(value -> Phrase.of(key, before, value));
    }

    @PostMapping(params = "file")
    Download whereToMeasure(Actor actor, Form form) {
        return DriveFiles.of(predicted(actor, form), form.value("file"), words);
    }

    /** Starts the operator's reply with the settings on the page. What was typed there already stays. */
    @PostMapping(params = "do=reply")
    Redirect reply(Actor actor, Form form) {
        String page = "/complaints/" + toAnswer(actor, form).orElseThrow(Refusal::missing) + "/steps/reply";
        Prediction prediction = predicted(actor, form);
        Form draft =
                new Form(drafts.find(actor, page).map(SavedDrafts.Saved::typed).orElse(Map.of()));
        String text = Stream.of(
                        settingsOf(prediction.transmitter()),
                        changed(form, prediction.transmitter()),
                        words.of(requireNonNull(prediction.leading()).sentence()),
                        prediction.shiftDb() == 0 ? "" : words.say("prediction.shifted", prediction.shiftDb()),
                        prediction.caution())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
        drafts.save(
                actor,
                page,
                FormStamp.of(form),
                draft.with("text", (draft.value("text") + "\n\n" + text).strip())
                        .typed());
        return Redirect.at(page, "cure.in-reply");
    }

    private String settingsOf(Transmitter transmitter) {
        SectorAntenna antenna = transmitter.antenna();
        return antenna == null
                ? words.say("cure.reply-omni", transmitter.station().name(), transmitter.eirpDbm())
                : words.say(
                        "cure.reply",
                        transmitter.station().name(),
                        transmitter.eirpDbm(),
                        antenna.tilt(),
                        antenna.azimuth());
    }

    private Prediction predicted(Actor actor, Form form) {
        return predictions.predict(actor, Input.from(form, PredictionQuery.class), true);
    }

    private static Cure cureOf(Prediction prediction, String number) {
        return IntStream.range(0, prediction.cures().size())
                .filter(place -> number.equals(String.valueOf(place)))
                .mapToObj(prediction.cures()::get)
                .findFirst()
                .orElseThrow(() -> Refusal.conflict("cure.outdated"));
    }

    private String page(Actor actor, Form form, Model model) {
        actor.requireMember();
        form.defaults(new Form().with("timePercent", PredictionQuery.USUAL_PERCENT));
        model.addAttribute("agreement", versions.today())
                .addAttribute("toAnswer", toAnswer(actor, form).orElse(null));
        return "station/prediction";
    }

    /** The complaint that the page was reached from, if the reader can reply in it. */
    private Optional<String> toAnswer(Actor actor, Form form) {
        return Optional.of(form.value("complaint"))
                .filter(reference -> !reference.isEmpty())
                .map(reference -> casework.view(actor, Reference.of(reference)))
                .filter(view -> view.steps().contains(Step.REPLY))
                .map(ComplaintView::reference);
    }
}

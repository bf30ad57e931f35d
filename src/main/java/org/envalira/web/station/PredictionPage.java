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
import org.envalira.agreement.Agreement;
import org.envalira.complaint.Casework;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.http.Redirect;
import org.envalira.http.form.FormStamp;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.http.security.Access;
import org.envalira.input.Download;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.language.Words;
import org.envalira.parsing.Numbers;
import org.envalira.prediction.Cure;
import org.envalira.prediction.DriveFiles;
import org.envalira.prediction.Prediction;
import org.envalira.prediction.PredictionQuery;
import org.envalira.prediction.Predictions;
import org.envalira.prediction.Transmitter;
import org.envalira.propagation.SectorAntenna;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

/** A station's values are posted, and never put into an address, which a browser and a proxy would keep. */
@Controller
@Access(Access.Kind.CASEWORK)
@RequestMapping("/prediction")
@SkipIdempotency
@RequiredArgsConstructor
class PredictionPage {
    private static final List<String> CURED = List.of("eirpDbm", "tiltDeg", "azimuthDeg");

    private final Predictions predictions;
    private final StationSources sources;
    private final Casework casework;
    private final SavedDrafts drafts;
    private final Agreement agreement;
    private final Words words;

    /** A link names where its station is kept. One that lacks something for a prediction only fills the form. */
    @GetMapping
    String form(Actor actor, Form form, Model model) {
        Optional<Transmitter> named = sources.fill(actor, form);
        named.filter(transmitter -> transmitter.station().technology() != null)
                .ifPresent(transmitter -> model.addAttribute("prediction", predictions.predict(actor, transmitter)));
        return page(actor, form, model);
    }

    @PostMapping
    String predict(Actor actor, Form form, Model model) {
        return show(actor, form.with("tried", ""), model);
    }

    private String show(Actor actor, Form form, Model model) {
        model.addAttribute("prediction", predicted(actor, form));
        return page(actor, form, model);
    }

    /** What it changes is carried along in words, for the reply. */
    @PostMapping(params = "cure")
    String tryCure(Actor actor, Form form, Model model) {
        Prediction now = predicted(actor, form);
        Cure cure = cureOf(now, form.value("cure"));
        form.with(
                "tried",
                (form.value("tried") + " " + words.say("cure.tried", cure.changesTo(now.transmitter()))).strip());
        List<@Nullable Double> values = Arrays.asList(cure.eirpDbm(), cure.tiltDeg(), cure.azimuthDeg());
        IntStream.range(0, CURED.size())
                .forEach(field -> form.with(
                        CURED.get(field),
                        Optional.ofNullable(values.get(field))
                                .map(Numbers::plain)
                                .orElse(null)));
        return show(actor, form, model);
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
                        form.value("tried"),
                        words.of(requireNonNull(prediction.leading()).sentence()),
                        prediction.caution())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
        drafts.save(
                actor,
                page,
                form.value(FormStamp.FIELD),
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
        model.addAttribute("agreement", agreement)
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

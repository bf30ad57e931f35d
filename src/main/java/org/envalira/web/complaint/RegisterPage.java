package org.envalira.web.complaint;

import java.util.Comparator;
import lombok.RequiredArgsConstructor;
import org.envalira.account.BorderSetup;
import org.envalira.complaint.RegisterImport;
import org.envalira.complaint.register.RegisterPlan;
import org.envalira.complaint.register.RegisterRows;
import org.envalira.complaint.register.RowParties;
import org.envalira.complaint.request.ImportChoice;
import org.envalira.complaint.request.RegisterUpload;
import org.envalira.directory.Actor;
import org.envalira.http.Access;
import org.envalira.http.Redirect;
import org.envalira.http.idempotency.ReadsFiles;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.language.Phrase;
import org.envalira.language.Words;
import org.envalira.parsing.Texts;
import org.envalira.web.Confirmation;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
@Access(Access.Kind.OWN)
@RequestMapping("/register")
@RequiredArgsConstructor
class RegisterPage {
    private static final int LINES_SHOWN = 200;

    private final RegisterImport registerImport;
    private final BorderSetup setup;
    private final Words words;

    @GetMapping
    String form(Actor actor, Model model) {
        model.addAttribute("past", registerImport.past(actor));
        return "complaint/register";
    }

    @PostMapping
    @SkipIdempotency
    String preview(Actor actor, Input<RegisterUpload> input, Model model) {
        RegisterImport.Outline outline = registerImport.preview(actor, input);
        model.addAttribute("outline", outline)
                .addAttribute("states", RegisterRows.STATES)
                .addAttribute("operators", registerImport.partiesOf(actor).operators())
                .addAttribute(
                        "lines",
                        outline.lines().stream()
                                .sorted(Comparator.comparing((RegisterImport.ImportedRow line) ->
                                                line.faults().isEmpty())
                                        .thenComparing(line -> line.remarks().isEmpty())
                                        .thenComparing(line -> line.effect() == RegisterPlan.Effect.UNCHANGED))
                                .limit(LINES_SHOWN)
                                .toList());
        return "complaint/register";
    }

    /** Adds the borders that the file names, with the operators that are ticked, and reads it again. */
    @PostMapping(params = "do=borders")
    @SkipIdempotency
    String addBorders(Actor actor, Form form, Input<RegisterUpload> input, Model model) {
        for (RowParties.Lacking lacking : registerImport.preview(actor, input).lacking()) {
            String name = form.value("administration." + lacking.country());
            setup.ensure(
                    actor,
                    lacking.country(),
                    name.isEmpty()
                            ? words.say("register.administration-of", Phrase.of("country." + lacking.country()))
                            : Texts.start(name, Form.LINE),
                    lacking.operators().stream()
                            .filter(form.values("operators." + lacking.country())::contains)
                            .toList());
        }
        return preview(actor, input, model);
    }

    @PostMapping(params = "do=save")
    @ReadsFiles
    Redirect save(Actor actor, Input<RegisterUpload> input) {
        RegisterImport.Outline outline = registerImport.save(actor, input);
        return Redirect.at(
                "/?tab=all",
                outline.faulty() > 0 ? "register.done-but" : "register.done",
                outline.added(),
                outline.known(),
                outline.updated(),
                outline.lines().stream()
                        .filter(line -> !line.faults().isEmpty())
                        .limit(LINES_SHOWN)
                        .map(line -> String.valueOf(line.line()))
                        .toList());
    }

    @PostMapping(params = "do=undo")
    Object undo(Actor actor, Form form, Input<ImportChoice> input) {
        RegisterImport.PastImport past = registerImport.chosen(actor, input);
        return Confirmation.of("register.undo", past.at(), past.rows()).before(form, () -> {
            RegisterImport.UndoneImport undone = registerImport.undo(actor, input);
            return Redirect.at(
                    "/register",
                    "register.undone",
                    undone.removed(),
                    undone.kept().size());
        });
    }
}

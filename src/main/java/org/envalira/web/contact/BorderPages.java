package org.envalira.web.contact;

import java.util.Comparator;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.envalira.account.BorderSetup;
import org.envalira.agreement.CountryNames;
import org.envalira.directory.Actor;
import org.envalira.directory.BorderEditor;
import org.envalira.directory.BorderView;
import org.envalira.directory.Borders;
import org.envalira.directory.Organisation;
import org.envalira.directory.OrganisationCode;
import org.envalira.http.Access;
import org.envalira.http.Redirect;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.RequestRecords;
import org.envalira.language.Folding;
import org.envalira.language.Words;
import org.envalira.web.Choice;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
@Access(Access.Kind.OWN)
@RequestMapping("/borders")
@RequiredArgsConstructor
class BorderPages {
    private static final String PAGE = "/borders";

    private final Borders borders;
    private final BorderEditor editor;
    private final BorderSetup setup;
    private final Words words;

    @GetMapping
    String list(Actor actor, Form form, Model model) {
        BorderEditor.requireEditor(actor);
        List<BorderView> all = borders.of(actor);
        form.defaults(new Form().with("days", all.get(0).days()));
        model.addAttribute("further", all.subList(1, all.size()))
                .addAttribute(
                        "countries",
                        CountryNames.codes().stream()
                                .filter(code ->
                                        !code.equals(actor.organisation().country())
                                                && all.stream()
                                                        .noneMatch(border ->
                                                                border.country().equals(code)))
                                .map(code -> new Choice(code, words.say("country." + code)))
                                .sorted(Comparator.comparing(choice -> Folding.fold(choice.label())))
                                .toList());
        return "contact/borders";
    }

    @PostMapping
    Redirect add(Actor actor, Input<BorderSetup.BorderWithParties> input) {
        return Redirect.at(PAGE, "border.added", setup.add(actor, input).name());
    }

    @GetMapping("/{border}")
    String border(Actor actor, @PathVariable String border, Form form, Model model) {
        BorderView shown = editor.get(actor, border);
        form.defaults(RequestRecords.asForm(BorderEditor.termsOf(shown)));
        if (!form.value("operator").isEmpty()) {
            form.defaults(RequestRecords.asForm(BorderEditor.asRequest(
                    BorderEditor.operatorOf(shown, OrganisationCode.of(form.value("operator"))))));
        }
        model.addAttribute("border", shown);
        return "contact/border";
    }

    @PostMapping("/{border}")
    Redirect change(Actor actor, @PathVariable String border, Input<BorderEditor.BorderTerms> input) {
        return Redirect.at(
                PAGE, "organisation.saved", editor.change(actor, border, input).administration());
    }

    @PostMapping(path = "/{border}", params = "do=operator")
    Redirect saveOperator(
            Actor actor, @PathVariable String border, Form form, Input<BorderEditor.BorderOperator> input) {
        Organisation saved = form.value("operator").isEmpty()
                ? editor.addOperator(actor, border, input)
                : editor.changeOperator(actor, border, OrganisationCode.of(form.value("operator")), input);
        return Redirect.at(PAGE + "/" + saved.furtherBorder(), "organisation.saved", saved);
    }
}

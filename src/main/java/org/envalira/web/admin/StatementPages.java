package org.envalira.web.admin;

import java.util.List;
import java.util.Locale;
import lombok.RequiredArgsConstructor;
import org.envalira.account.PublicStatements;
import org.envalira.directory.Actor;
import org.envalira.http.Access;
import org.envalira.http.Redirect;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.input.RequestRecords;
import org.envalira.language.Coded;
import org.envalira.language.Language;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;

@Controller
@Access(Access.Kind.OWN)
@RequiredArgsConstructor
class StatementPages {
    private static final String NAME = "/{name:accessibility|privacy|legal}";

    private final PublicStatements statements;

    @GetMapping(NAME)
    @Access(Access.Kind.PUBLIC)
    String show(@PathVariable String name, Locale locale, Model model) {
        model.addAttribute("statement", named(name))
                .addAttribute(
                        "published",
                        statements.shown(named(name), Language.of(locale)).orElse(null))
                .addAttribute("sections", statements.sections(named(name), Language.of(locale)));
        return "account/statement";
    }

    @GetMapping("/admin" + NAME)
    String edit(Actor actor, @PathVariable String name, Locale locale, Form form, Model model) {
        Language language = Coded.find(Language.class, form.value("language")).orElse(Language.of(locale));
        form.defaults(RequestRecords.asForm(statements.toEdit(actor, named(name), language)));
        model.addAttribute("statement", named(name))
                .addAttribute("language", language)
                .addAttribute("conformities", List.of(PublicStatements.Conformity.values()));
        return "admin/statement";
    }

    @PostMapping("/admin" + NAME)
    Redirect publish(Actor actor, @PathVariable String name, Input<PublicStatements.Wording> input) {
        statements.publish(actor, named(name), input);
        return Redirect.at("/admin", "statement.published");
    }

    private static PublicStatements.Statement named(String name) {
        return Coded.find(PublicStatements.Statement.class, name).orElseThrow(Refusal::missing);
    }
}

package org.envalira.web.complaint;

import java.util.Comparator;
import org.envalira.complaint.Importing;
import org.envalira.complaint.register.RegisterFile;
import org.envalira.directory.Actor;
import org.envalira.http.Done;
import org.envalira.http.Unremembered;
import org.envalira.input.Form;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
@RequestMapping("/register")
class RegisterPage {
    private static final int LINES_SHOWN = 200;

    private final Importing importing;

    RegisterPage(Importing importing) {
        this.importing = importing;
    }

    @GetMapping
    String form(Actor actor) {
        importing.requireImporter(actor);
        return "complaint/register";
    }

    @PostMapping
    @Unremembered
    String preview(Actor actor, Form form, Model model) {
        Importing.Outline outline = importing.preview(actor, form);
        model.addAttribute("outline", outline)
                .addAttribute("fields", RegisterFile.FIELDS)
                .addAttribute("layout", RegisterFile.layoutOf(outline.header()))
                .addAttribute(
                        "lines",
                        outline.lines().stream()
                                .sorted(Comparator.comparing(
                                        line -> line.faults().isEmpty()))
                                .limit(LINES_SHOWN)
                                .toList());
        return "complaint/register";
    }

    @PostMapping(params = "do=save")
    Done save(Actor actor, Form form) {
        Importing.Outline outline = importing.save(actor, form);
        return Done.at("/?tab=all", "register.done", outline.added(), outline.known());
    }
}

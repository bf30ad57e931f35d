package org.envalira.web.demo;

import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.envalira.account.member.DemoAccounts;
import org.envalira.demo.MadeUpLogs;
import org.envalira.demo.SampleLetters;
import org.envalira.directory.Actor;
import org.envalira.directory.Role;
import org.envalira.http.Access;
import org.envalira.http.Redirect;
import org.envalira.http.Requests;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.http.security.SignInCookie;
import org.envalira.input.Download;
import org.envalira.input.Refusal;
import org.envalira.language.Coded;
import org.envalira.mail.Outbox;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
@Access(Access.Kind.OWN)
@Profile("demo")
@RequestMapping("/demo")
@SkipIdempotency
@RequiredArgsConstructor
class DemoPages {
    private final DemoAccounts accounts;
    private final SignInCookie cookie;
    private final MadeUpLogs logs;
    private final SampleLetters letters;
    private final Outbox outbox;

    /** {@code as} is a role, then an organisation's code unless the role is the system administrator's. */
    @PostMapping("/sign-in")
    @Access(Access.Kind.PUBLIC)
    Redirect signIn(
            @RequestParam(defaultValue = "") String as,
            @RequestParam(defaultValue = "") String next,
            HttpServletResponse response) {
        String[] who = as.split(" ", 2);
        cookie.set(
                response,
                accounts.signIn(
                        who.length > 1 ? who[1] : null,
                        Coded.find(Role.class, who[0]).orElseThrow(Refusal::missing),
                        SignInCookie.device()));
        return Redirect.at(Requests.localOrHome(next));
    }

    /** A part of the guided path: who takes it, and where it begins. */
    public record Stop(String name, String party, String path) {}

    @GetMapping("/guide")
    @Access(Access.Kind.PUBLIC)
    String guide(Model model) {
        model.addAttribute(
                "stops",
                List.of(
                        new Stop("report", "andorra-telecom", "/check"),
                        new Stop("forward", "sta", "/"),
                        new Stop("name-operator", "anfr", "/"),
                        new Stop("reply", "orange", "/"),
                        new Stop("report-remedy", "anfr", "/"),
                        new Stop("confirm", "andorra-telecom", "/")));
        return "demo/guide";
    }

    @GetMapping("/sample.txt")
    Download sample() {
        return Download.of(logs.sample());
    }

    @GetMapping("/sample-5g.txt")
    Download sampleOf5g() {
        return Download.of(logs.sampleOf5g());
    }

    @GetMapping("/answer.eml")
    Download answer() {
        return letters.answer();
    }

    @GetMapping("/complaint.eml")
    Download complaint() {
        return letters.complaint();
    }

    @GetMapping("/mail")
    @Transactional(readOnly = true)
    public String mail(Actor actor, Model model) {
        actor.requireMember();
        model.addAttribute("copies", outbox.copiesFor(actor.code()));
        return "demo/mail";
    }
}

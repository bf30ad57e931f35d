package org.envalira.web;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.http.Access;
import org.envalira.http.Requests;
import org.envalira.language.Phrase;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

/** One page for each part that people play, by task. It shows the buttons by the messages that the pages use, so their names cannot drift. */
@Controller
@Access(Access.Kind.PUBLIC)
@RequiredArgsConstructor
class HelpPage {
    /** Its messages are {@code help.<name>} and {@code help.<name>.text}. */
    public record Topic(String name, List<Phrase> presses) {}

    private static final List<String> PARTS = List.of("complainant", "named", "administration", "manager");

    private final Organisations organisations;
    private final Versions versions;

    @GetMapping({"/help", "/help/{part:complainant|named|administration|manager}"})
    String help(@PathVariable(required = false) @Nullable String part, Model model) {
        Optional<Organisation> own = Requests.actor().map(Actor::member);
        String shown = requireNonNullElse(
                part, own.filter(Organisation::isAdministration).isPresent() ? "administration" : "complainant");
        String country =
                own.map(Organisation::country).orElse(versions.countryCodes().get(0));
        model.addAttribute("parts", PARTS)
                .addAttribute("part", shown)
                .addAttribute(
                        "topics",
                        topics(shown, organisations.administrationOf(country), organisations.partnerOf(country)));
        return "help/help";
    }

    private static List<Topic> topics(String part, Organisation home, Organisation abroad) {
        Topic files = topic("files", "label.note", "entry.add-note");
        Topic correct = topic("correct", "sharing.details", "entry.correct");
        Topic mail = topic("mail", "nav.account", "label.mailRhythm");
        return switch (part) {
            case "complainant" ->
                List.of(
                        topic("report", "nav.check", "report.this", Phrase.of("report.button.operator", home)),
                        topic("consent", Phrase.of("task.consent", 1), "sharing.consent-to-all"),
                        topic("remind", "step.remind"),
                        topic("confirm", "entry.add-site-check", "step.confirm"),
                        files,
                        correct,
                        mail);
            case "named" ->
                List.of(
                        topic("reply", "turn.named", "finding.corrected", "step.reply"),
                        topic("cure", "followed.title", "candidates.title", "cure.try", "cure.to-reply"),
                        topic("readers", "sharing.details"),
                        files,
                        correct,
                        mail);
            case "administration" ->
                List.of(
                        topic("forward", "turn.reported", "step.forward"),
                        topic("log", "report.title.administration", Phrase.of("report.button.forward", abroad)),
                        topic("name", "turn.forwarded", "step.acknowledge"),
                        topic("remedy", "turn.replied", "step.report-remedy"),
                        topic("pass", Phrase.of("task.pass", 1), Phrase.of("sharing.pass-to", abroad)),
                        topic("remind", "step.remind"),
                        topic("close", "next.more", "step.propose-closure"),
                        topic("write", Phrase.of("notice.write-to", abroad), "letter.download", "letter.have-sent"),
                        topic("record", "nav.correspondence", "letter.record-it"),
                        topic("paperwork", "nav.reports", "meeting.link"),
                        files,
                        correct,
                        mail);
            default ->
                List.of(
                        topic("colleagues", "nav.members", "invitation.title"),
                        topic("contacts", "nav.contacts", "contact.add"),
                        topic("borders", "border.add"),
                        topic("register", "register.title", "import.read"),
                        topic("security", "policy.title"));
        };
    }

    /** Each press is a phrase, or a message's key. */
    private static Topic topic(String name, Object... presses) {
        return new Topic(
                name,
                Arrays.stream(presses)
                        .map(press -> press instanceof Phrase phrase ? phrase : Phrase.of(press.toString()))
                        .toList());
    }
}

package org.envalira.letter;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.Agenda;
import org.envalira.complaint.view.HistoryLineView;
import org.envalira.complaint.view.LetterBrief;
import org.envalira.complaint.view.Summary;
import org.envalira.directory.Actor;
import org.envalira.language.Phrase;
import org.envalira.language.Words;

/** The words of a letter. E-mail is not confidential, so they hold no title, no entry's text, no file's name and no operator's. */
record LetterText(LetterBrief brief, Words words, Locale locale, ZoneId zone) {
    private static final int MOST_LINES = 12;
    private static final Set<String> UNSAID = Set.of(
            Step.REMIND.code(),
            HistoryLineView.Aside.SEND_LETTER.code(),
            HistoryLineView.Aside.CROSS.code(),
            HistoryLineView.Aside.ALIGN.code(),
            HistoryLineView.Aside.ACKNOWLEDGE_ESCALATION.code());

    /** An administration's own reference is for the other administration, and for no operator. */
    String subject() {
        Agenda agenda = brief.complaint().summary().agenda();
        return Stream.of(
                        Phrase.of("letter-text.subject", brief.ours().reference()),
                        agenda.theirReference() == null
                                ? null
                                : Phrase.of("letter-text.our-reference", agenda.theirReference()),
                        agenda.ourReference() == null
                                ? null
                                : Phrase.of("letter-text.your-reference", agenda.ourReference()))
                .filter(Objects::nonNull)
                .map(this::say)
                .collect(Collectors.joining(" · "));
    }

    String text(Actor writer, Enclosures.Packing packing, boolean hasPassword) {
        Summary complaint = brief.complaint().summary();
        List<String> leftOut = packing.leftOut().stream()
                .map(Enclosures.Enclosure::number)
                .distinct()
                .sorted()
                .toList();
        long newEntries = brief.entries().stream()
                .filter(entry -> !brief.toldEntries().contains(entry.id()) && !brief.speaksFor(entry.owner()))
                .count();
        long consents = brief.entries().stream()
                .filter(entry -> !entry.options().asked().isEmpty())
                .count();
        return Stream.of(
                        say("letter-text.greeting"),
                        say(
                                        "letter-text.about",
                                        complaint.reference(),
                                        complaint.timing().notifiedOn())
                                + sayIf(brief.reminder() && complaint.state().isOpen(), "letter-text.reminder"),
                        history(),
                        request(complaint),
                        sayIf(consents > 0 && complaint.state().isOpen(), "letter-text.consent", consents),
                        sayIf(brief.recall(), "letter-text.recall"),
                        complaint.state().isOpen() ? deadline(complaint) : say("letter-text.ended"),
                        say("letter-text.dossier")
                                + sayIf(newEntries > 0 && brief.toldLines() > 0, "letter-text.new-entries", newEntries)
                                + sayIf(!packing.inside().isEmpty(), "letter-text.files-inside")
                                + sayIf(brief.carried(), "letter-text.parcel")
                                + sayIf(hasPassword, "letter-text.password")
                                + sayIf(!leftOut.isEmpty(), "letter-text.left-out", leftOut),
                        say("letter-text.closing") + "\n" + writer.name() + "\n"
                                + writer.organisation().name())
                .map(String::strip)
                .filter(paragraph -> !paragraph.isEmpty())
                .collect(Collectors.joining("\n\n"));
    }

    private String history() {
        List<HistoryLineView> all = brief.complaint().history();
        List<String> lines = all.stream()
                .skip(brief.toldLines())
                .filter(line -> !UNSAID.contains(line.step()) && !brief.speaksFor(line.organisation()))
                .map(line -> "- "
                        + say(
                                "letter-text.line",
                                requireNonNullElse(line.letterOn(), LocalDate.ofInstant(line.at(), zone)),
                                Phrase.of(
                                        "event." + line.step(),
                                        line.organisation().isAdministration()
                                                ? line.organisation()
                                                : brief.complaint().summary().sideOf(line.organisation()),
                                        Phrase.of(
                                                brief.to().equals(line.operator())
                                                        ? "notice.you"
                                                        : "notice.an-operator"))))
                .distinct()
                .toList();
        return lines.isEmpty()
                ? ""
                : say(brief.toldLines() == 0 ? "letter-text.so-far" : "letter-text.since") + "\n"
                        + String.join("\n", lines.subList(Math.max(0, lines.size() - MOST_LINES), lines.size()));
    }

    private String request(Summary complaint) {
        if (complaint.turn().waitingOn().stream().noneMatch(brief::speaksFor)) {
            return "";
        }
        String asked = switch (complaint.state()) {
            case FORWARDED -> "letter-text.ask-acknowledgement";
            case INFORMATION_REQUESTED, DETAILS_REQUESTED -> "letter-text.ask-answer";
            case REMEDY_REPORTED ->
                brief.to().isAdministration()
                        ? "letter-text.ask-operators-confirmation"
                        : "letter-text.ask-confirmation";
            case CLOSURE_PROPOSED -> "letter-text.ask-closure";
            default -> brief.to().isAdministration() ? "letter-text.ask-remedy" : "letter-text.ask-reply";
        };
        LocalDate by = complaint.turn().answerBy();
        return say(asked) + (by == null ? "" : " " + say("letter-text.answer-by", by));
    }

    private String deadline(Summary complaint) {
        LocalDate expected = complaint.agenda().expectedOn();
        return say(
                        (complaint.timing().overdue() ? "letter-text.overdue" : "letter-text.deadline")
                                + (complaint.furtherBorder() == null ? "" : "-own"),
                        complaint.timing().deadline())
                + (expected == null ? "" : " " + say("next.expected-on", expected));
    }

    private String sayIf(boolean wanted, String key, Object... arguments) {
        return wanted ? " " + say(key, arguments) : "";
    }

    private String say(String key, Object... arguments) {
        return say(Phrase.of(key, arguments));
    }

    private String say(Phrase phrase) {
        return words.say(phrase, locale);
    }
}

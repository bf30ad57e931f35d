package org.envalira.web.complaint;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.envalira.account.Colleagues;
import org.envalira.complaint.view.Snippet;
import org.envalira.complaint.view.Summary;
import org.envalira.complaint.view.Timing;
import org.envalira.language.Words;
import org.jspecify.annotations.Nullable;

/**
 * A row of the queue, in words. They are chosen here, since the template's expressions would take most of the page's time.
 *
 * @param whose the complainant, and the assignee if there is one
 * @param when the deadline or the last day, and the level
 */
public record QueueLine(
        String reference,
        String title,
        String whose,
        String turn,
        List<TaskLink> tasks,
        String tone,
        long percentGone,
        String timeLeft,
        String when,
        @Nullable Snippet snippet) {
    /** A task, and where it is done. */
    public record TaskLink(String words, String path) {}

    static QueueLine of(
            Summary complaint, @Nullable Snippet snippet, Colleagues colleagues, Guidance guide, Words words) {
        Timing timing = complaint.timing();
        String assignee = colleagues.nameOf(complaint.assignee());
        boolean escalated = complaint.state().isOpen() && timing.escalationLevel() > 0;
        return new QueueLine(
                complaint.reference(),
                complaint.subject().title(),
                (complaint.agenda().ourReference() == null
                                ? ""
                                : complaint.agenda().ourReference() + " · ")
                        + complaint.complainant()
                        + (complaint.furtherBorder() == null
                                ? ""
                                : " · "
                                        + words.say("country."
                                                + complaint
                                                        .furtherAdministration()
                                                        .country()))
                        + (assignee == null ? "" : " · " + words.say("complaint.assigned-to", assignee))
                        + (complaint.lacksLimit() ? " · " + words.say("complaint.no-limit") : ""),
                words.say(guide.turn(complaint)),
                guide.errands(complaint).stream()
                        .map(errand -> new TaskLink(words.say(errand.words()), errand.path()))
                        .toList(),
                guide.tone(complaint),
                guide.percentGone(complaint),
                words.say(guide.timeLeft(complaint)),
                words.of(requireNonNullElse(timing.endedOn(), timing.deadline()))
                        + (escalated ? " · " + words.say("escalation.level", timing.escalationLevel()) : ""),
                snippet);
    }
}

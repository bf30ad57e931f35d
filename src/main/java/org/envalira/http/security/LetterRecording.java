package org.envalira.http.security;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Correspondence;
import org.envalira.account.request.LetterToRecord;
import org.envalira.directory.Actor;
import org.envalira.http.Access;
import org.envalira.http.Cookies;
import org.envalira.http.Requests;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;

/** While a letter is being recorded, casework is done as the organisation that wrote it. Accounts, settings and the inbox stay one's own. */
@Component
@RequiredArgsConstructor
public class LetterRecording implements HandlerInterceptor {
    static final String COOKIE = "envalira-letter";

    private static final String FROM = "Letter-From";

    private final Correspondence correspondence;
    private final Cookies cookies;
    private final Clock clock;

    public Actor begin(Actor actor, Input<LetterToRecord> letter, HttpServletResponse response) {
        Actor writer = correspondence.recording(actor, letter);
        cookies.set(response, COOKIE, actor.account() + "_" + writer.code() + "_" + writer.letterOn());
        return writer;
    }

    public void end(HttpServletResponse response) {
        cookies.set(response, COOKIE, "");
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        boolean casework = Access.Kind.of(handler).equals(Optional.of(Access.Kind.CASEWORK));
        if (!casework && request.getHeader(FROM) != null) {
            throw Refusal.forbidden("letter.not-casework");
        }
        Requests.actor()
                .filter(actor -> actor.letter() == null && casework)
                .ifPresent(actor -> letterOf(request, actor)
                        .ifPresent(letter -> request.setAttribute(
                                Requests.WRITER, writer(request, actor, Input.from(letter, LetterToRecord.class)))));
        return true;
    }

    private Actor writer(HttpServletRequest request, Actor actor, Input<LetterToRecord> letter) {
        return Requests.path(request).matches("/api/v1/(complaints|entries)\\b(?!.*(registered-stations|prediction)).*")
                ? correspondence.recordingOnComplaints(actor, letter)
                : correspondence.recording(actor, letter);
    }

    /** A saved e-mail has a date of its own, so today's only stands in until that is read. */
    private @Nullable Object dateOf(HttpServletRequest request) {
        String stated = request.getHeader("Letter-Date");
        return stated == null && Requests.path(request).endsWith("/mails") ? LocalDate.now(clock) : stated;
    }

    /** On the pages, a letter about a complaint has a page of its own, where nobody acts as another. */
    public static boolean isRecordedOn(String page) {
        return page.matches("/(stations|prediction|coordinations|agreement|arrangements|contacts)\\b.*");
    }

    /** A cookie that no longer holds is ignored; a header is refused. */
    private Optional<Form> letterOf(HttpServletRequest request, Actor actor) {
        if (Requests.isApi(request)) {
            return Optional.ofNullable(request.getHeader(FROM))
                    .map(from -> new Form().with("letterFrom", from).with("letterOn", dateOf(request)));
        }
        return Cookies.read(request, COOKIE)
                .filter(value -> isRecordedOn(Requests.path(request)))
                .map(value -> value.split("_", -1))
                .filter(parts -> parts.length == 3
                        && parts[0].equals(actor.account().toString())
                        && !correspondence.correspondentsOf(actor).isEmpty())
                .map(parts -> new Form().with("letterFrom", parts[1]).with("letterOn", parts[2]));
    }
}

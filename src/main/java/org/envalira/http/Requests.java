package org.envalira.http;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import org.envalira.directory.Actor;
import org.envalira.http.error.ErrorHandler;
import org.envalira.http.security.LetterRecording;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Facts about a request. */
public final class Requests {
    private Requests() {}

    public static HttpServletRequest current() {
        return ((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes()).getRequest();
    }

    public static Optional<Actor> actor() {
        if (RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes request
                && request.getRequest().getAttribute(LetterRecording.ACTOR) instanceof Actor writer) {
            return Optional.of(writer);
        }
        Authentication authentication = SecurityContextHolder.getContext().getAuthentication();
        return authentication != null && authentication.getPrincipal() instanceof Actor actor
                ? Optional.of(actor)
                : Optional.empty();
    }

    /** The page that says so must not ask the database for anything. */
    public static boolean hasFailed() {
        return current().getAttribute(ErrorHandler.FAILED) != null;
    }

    public static boolean isApi(HttpServletRequest request) {
        return path(request).startsWith("/api/");
    }

    /** The path that was asked for, also while its error is being answered. */
    public static String path(HttpServletRequest request) {
        return request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI) instanceof String asked
                ? asked
                : request.getRequestURI();
    }

    public static String pathAndQuery(HttpServletRequest request) {
        return path(request) + (request.getQueryString() == null ? "" : "?" + request.getQueryString());
    }

    /** A place to go to afterwards, but only on this site. */
    public static String localOrHome(String wanted) {
        return wanted.matches("/(?![/\\\\])[\\x21-\\x7e&&[^{}]]*") ? wanted : "/";
    }
}

package org.envalira.http;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.envalira.directory.Actor;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Facts about a request. */
public final class Requests {
    /** The attribute that holds the actor while a letter is being recorded. */
    public static final String WRITER = Requests.class.getName() + ".writer";

    /** The attribute that is set once an error is being answered. */
    public static final String ANSWERING = Requests.class.getName() + ".answering";

    /** The attribute that holds the status of a failure of the server's own. */
    public static final String FAILED = Requests.class.getName() + ".failed";

    private Requests() {}

    public static HttpServletRequest current() {
        return ((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes()).getRequest();
    }

    public static Optional<Actor> actor() {
        if (RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes request
                && request.getRequest().getAttribute(WRITER) instanceof Actor writer) {
            return Optional.of(writer);
        }
        Authentication authentication = SecurityContextHolder.getContext().getAuthentication();
        return authentication != null && authentication.getPrincipal() instanceof Actor actor
                ? Optional.of(actor)
                : Optional.empty();
    }

    /** The page that says so must not ask the database for anything. */
    public static boolean hasFailed() {
        return current().getAttribute(FAILED) != null;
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

    public static Map<String, List<String>> parameters(HttpServletRequest request) {
        Map<String, List<String>> typed = new LinkedHashMap<>();
        try {
            request.getParameterMap().forEach((field, values) -> typed.put(field, List.of(values)));
        } catch (IllegalStateException unreadable) {
            // The page that says so asks for the values too, and must not fail in turn.
            if (request.getAttribute(ANSWERING) == null) {
                throw unreadable;
            }
        }
        return typed;
    }
}

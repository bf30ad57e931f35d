package org.envalira.http;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A form that was sent after its sign-in had ended. It is shown again, unsaved, once the same person is back. */
public record Draft(String path, String stamp, Map<String, List<String>> typed) implements Serializable {
    private static final String ATTRIBUTE = Draft.class.getName();
    private static final int MOST_CHARACTERS = 100_000;

    public static boolean keep(HttpServletRequest request) {
        String stamp = request.getParameter(FormStamp.FIELD);
        if (!request.getMethod().equals("POST") || stamp == null) {
            return false;
        }
        Map<String, List<String>> typed = Requests.parameters(request);
        typed.keySet().removeIf(field -> field.toLowerCase(Locale.ROOT).matches(".*(password|secret).*"));
        if (typed.toString().length() > MOST_CHARACTERS) {
            return false;
        }
        request.getSession().setAttribute(ATTRIBUTE, new Draft(Requests.path(request), stamp, typed));
        return true;
    }

    public static Optional<Draft> take(HttpServletRequest request) {
        HttpSession session = request.getSession(false);
        if (session == null
                || !(session.getAttribute(ATTRIBUTE) instanceof Draft draft)
                || !draft.path.equals(Requests.path(request))) {
            return Optional.empty();
        }
        session.removeAttribute(ATTRIBUTE);
        return Requests.actor()
                .filter(actor -> FormStamp.isOf(draft.stamp, actor))
                .map(actor -> draft);
    }
}

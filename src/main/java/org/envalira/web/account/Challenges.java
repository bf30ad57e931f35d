package org.envalira.web.account;

import jakarta.servlet.http.HttpServletRequest;
import org.envalira.crypto.Digests;
import org.springframework.web.util.WebUtils;

/** What a passkey is asked to sign. Each is good for one answer, from the browser that it was given to. */
final class Challenges {
    private static final String ATTRIBUTE = Challenges.class.getName();

    private Challenges() {}

    static String issue(HttpServletRequest request) {
        String challenge = Digests.newSecret();
        request.getSession().setAttribute(ATTRIBUTE, challenge);
        return challenge;
    }

    /** Where none was given out, one that no answer matches. */
    static String spend(HttpServletRequest request) {
        Object challenge = WebUtils.getSessionAttribute(request, ATTRIBUTE);
        WebUtils.setSessionAttribute(request, ATTRIBUTE, null);
        return challenge instanceof String issued ? issued : Digests.newSecret();
    }
}

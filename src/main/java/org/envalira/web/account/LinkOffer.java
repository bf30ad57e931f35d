package org.envalira.web.account;

import java.io.Serializable;
import org.envalira.crypto.Digests;
import org.envalira.http.Requests;
import org.envalira.input.Refusal;
import org.springframework.web.util.WebUtils;

/**
 * The secret of a page that offers to link an account, kept in the session behind a token that only that page shows. So
 * nobody can send a colleague straight to the provider with their own secret, and get the colleague's identity.
 */
record LinkOffer(String token, String secret) implements Serializable {
    private static final String ATTRIBUTE = LinkOffer.class.getName();

    /** Gives the token. */
    static String make(String secret) {
        LinkOffer offer = new LinkOffer(Digests.newSecret(), secret);
        Requests.current().getSession().setAttribute(ATTRIBUTE, offer);
        return offer.token;
    }

    static String secretOf(String token) {
        if (WebUtils.getSessionAttribute(Requests.current(), ATTRIBUTE) instanceof LinkOffer offer
                && offer.token.equals(token)) {
            return offer.secret;
        }
        throw Refusal.forbidden("provider.open-again");
    }
}

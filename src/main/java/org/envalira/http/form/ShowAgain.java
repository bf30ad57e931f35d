package org.envalira.http.form;

/** Thrown by a page's POST to have its form shown again as it was typed, with no error. */
public final class ShowAgain extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ShowAgain() {
        super(null, null, false, false);
    }
}

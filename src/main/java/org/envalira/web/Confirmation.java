package org.envalira.web;

import java.util.Map;
import java.util.function.Supplier;
import org.envalira.http.Redirect;
import org.envalira.http.form.ShowAgain;
import org.envalira.input.Form;
import org.envalira.language.Phrase;
import org.springframework.web.servlet.ModelAndView;

/**
 * A page that asks before something that is hard to take back. It hands the whole form on, and going back shows that
 * form as it was typed.
 */
public record Confirmation(Phrase question, Phrase consequence, Phrase button) {
    /** Its messages are the key's {@code .question}, {@code .consequence} and {@code .button}. */
    public static Confirmation of(String key, Object... arguments) {
        return new Confirmation(
                Phrase.of(key + ".question", arguments),
                Phrase.of(key + ".consequence", arguments),
                Phrase.of(key + ".button", arguments));
    }

    /** Gives the question's page, or once it is answered what the action gives. */
    public Object before(Form form, Supplier<Redirect> action) {
        if (form.has("back")) {
            throw new ShowAgain();
        }
        return form.has("confirmed")
                ? action.get()
                : new ModelAndView("parts/confirmation", Map.of("confirmation", this));
    }
}

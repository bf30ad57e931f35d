package org.envalira.web.station;

import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import lombok.RequiredArgsConstructor;
import org.envalira.crypto.Keys;
import org.envalira.database.StoredJson;
import org.envalira.directory.Actor;
import org.envalira.http.FormStamp;
import org.envalira.http.Redirect;
import org.envalira.input.Form;
import org.envalira.input.Refusal;
import org.springframework.stereotype.Component;

/**
 * Puts a station's typed values into an address, so that Back and Reload show them again. A browser and a proxy keep
 * addresses, so the values are sealed, and open for their writer alone.
 */
@Component
@RequiredArgsConstructor
class Trials {
    private static final String FIELD = "trial";
    private static final int MOST_CHARACTERS = 2000;
    private static final Set<String> NOT_TYPED = Set.of("_csrf", FormStamp.FIELD, FIELD, "do", "cure");

    private record Content(Map<String, List<String>> typed) {}

    private final Keys keys;

    Redirect showAt(String path, Actor actor, Form form) {
        Map<String, List<String>> typed = new TreeMap<>(form.typed());
        typed.keySet()
                .removeIf(
                        field -> NOT_TYPED.contains(field) || form.value(field).isEmpty());
        String json = StoredJson.write(new Content(typed));
        if (json.length() > MOST_CHARACTERS) {
            throw Refusal.tooLarge("site", "field.too-long", MOST_CHARACTERS, json.length());
        }
        return Redirect.at(path + "?" + FIELD + "="
                + Base64.getUrlEncoder().withoutPadding().encodeToString(keys.sealText(json, purposeOf(actor))));
    }

    /** False if the address holds no values. */
    boolean fill(Actor actor, Form form) {
        if (!form.has(FIELD)) {
            return false;
        }
        String json;
        try {
            json = keys.unsealText(Base64.getUrlDecoder().decode(form.value(FIELD)), purposeOf(actor));
        } catch (IllegalArgumentException | IllegalStateException notTheirs) {
            throw Refusal.missing();
        }
        form.defaults(new Form(StoredJson.read(json, Content.class).typed()));
        return true;
    }

    private static String purposeOf(Actor actor) {
        return "trial " + actor.account() + " " + actor.code();
    }
}

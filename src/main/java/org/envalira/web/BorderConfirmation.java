package org.envalira.web;

import java.util.List;
import java.util.function.Supplier;
import lombok.RequiredArgsConstructor;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.http.Redirect;
import org.envalira.input.Form;
import org.springframework.stereotype.Component;

/** Asks before an entry goes to the other country. */
@Component
@RequiredArgsConstructor
public class BorderConfirmation {
    private final Organisations organisations;

    /** The field names the organisations that it is to reach. */
    public Object confirmed(Actor actor, Form form, String field, Supplier<Redirect> action) {
        List<Organisation> abroad = form.values(field).stream()
                .flatMap(code -> organisations.findFor(actor, code).stream())
                .filter(reader -> !reader.country().equals(actor.organisation().country()))
                .toList();
        return abroad.isEmpty()
                ? action.get()
                : Confirmation.of("crossing", abroad).before(form, action);
    }
}

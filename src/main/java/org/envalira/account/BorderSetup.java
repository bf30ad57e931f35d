package org.envalira.account;

import java.util.List;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.directory.Actor;
import org.envalira.directory.BorderEditor;
import org.envalira.directory.BorderView;
import org.envalira.directory.Borders;
import org.envalira.directory.OrganisationNames;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.field.Default;
import org.envalira.input.field.Email;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Adds a border with its first contact and its operators, all or nothing. */
@Service
@Transactional
@RequiredArgsConstructor
public class BorderSetup {

    /** The operators are names, parted by commas. */
    public record BorderWithParties(
            BorderEditor.NewBorder border,
            @Email @Nullable String email,
            @Default("") String operators) {}

    private final Borders borders;
    private final BorderEditor editor;
    private final KeptContacts contacts;

    public BorderView add(Actor actor, Input<BorderWithParties> input) {
        BorderEditor.requireEditor(actor);
        BorderWithParties request = input.valid();
        BorderView border = editor.add(actor, Input.of(request.border()));
        contacts.keepFirst(
                actor,
                border.administration(),
                Stream.ofNullable(request.email()).toList(),
                null);
        addOperators(actor, border.code(), List.of(request.operators().split("[,;]", -1)));
        return border;
    }

    /** Adds what is not there yet. A new border has the agreement's days. */
    public void ensure(Actor actor, String country, String administration, List<String> operators) {
        BorderEditor.requireEditor(actor);
        List<BorderView> all = borders.of(actor);
        BorderView border = all.stream()
                .filter(known -> known.country().equals(country))
                .findFirst()
                .orElseGet(() -> editor.add(
                        actor,
                        Input.of(new BorderEditor.NewBorder(
                                country,
                                new BorderEditor.BorderTerms(
                                        administration, all.get(0).days(), "")))));
        addOperators(actor, border.code(), operators);
    }

    /** A name that the border has already is passed over. */
    private void addOperators(Actor actor, String border, List<String> names) {
        for (String name : names) {
            if (!name.isBlank()
                    && editor.get(actor, border).operators().stream()
                            .noneMatch(known -> OrganisationNames.names(name, known))) {
                editor.addOperator(
                        actor, border, Input.from(new Form().with("name", name), BorderEditor.BorderOperator.class));
            }
        }
    }
}

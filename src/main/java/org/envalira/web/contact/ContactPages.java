package org.envalira.web.contact;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Correspondence;
import org.envalira.account.KeptContacts;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.contact.Confirmations;
import org.envalira.directory.contact.ContactEditor;
import org.envalira.directory.contact.ContactRequest;
import org.envalira.directory.contact.ContactView;
import org.envalira.directory.contact.Contacts;
import org.envalira.directory.contact.ListExchange;
import org.envalira.http.Access;
import org.envalira.http.Redirect;
import org.envalira.input.Download;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.RequestRecords;
import org.envalira.report.ListExports;
import org.envalira.web.Choice;
import org.envalira.web.Confirmation;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;

@Controller
@Access(Access.Kind.CASEWORK)
@RequiredArgsConstructor
class ContactPages {
    private static final String PAGE = "/contacts";

    private final Contacts contacts;
    private final KeptContacts kept;
    private final Correspondence correspondence;
    private final ContactEditor editor;
    private final Confirmations confirmations;
    private final ListExchange exchange;
    private final ListExports exports;

    @GetMapping(PAGE)
    String list(Actor actor, Model model) {
        Map<Organisation, List<ContactView>> groups =
                new LinkedHashMap<>(Map.of(actor.organisation(), new ArrayList<>()));
        correspondence.writersTo(actor).stream()
                .filter(other -> other.furtherBorder() == null || other.isAdministration())
                .forEach(other -> groups.put(other, new ArrayList<>()));
        kept.visibleTo(actor)
                .forEach(contact -> groups.computeIfAbsent(contact.organisation(), organisation -> new ArrayList<>())
                        .add(contact));
        model.addAttribute("groups", groups)
                .addAttribute("emptyLevels", contacts.emptyLevels(actor))
                .addAttribute("bouncing", editor.bouncing(actor))
                .addAttribute("standing", confirmations.of(actor))
                .addAttribute("receivedAt", exchange.lastReceivedAt(actor).orElse(null))
                .addAttribute("exchange", actor.isAdministration() ? exchange.of(actor) : null);
        return "contact/list";
    }

    @PostMapping(PAGE)
    Redirect confirm(Actor actor) {
        confirmations.confirm(actor);
        return Redirect.at(PAGE, "contacts.confirmed");
    }

    @GetMapping("/contacts.vcf")
    Download vCards(Actor actor) {
        return exports.vCards(actor);
    }

    @GetMapping("/contacts.{type:csv|xlsx}")
    Download table(Actor actor, @PathVariable String type) {
        return exports.contacts(actor, type);
    }

    @GetMapping({"/contacts/new", "/contacts/{id}"})
    String form(Actor actor, @PathVariable(required = false) @Nullable UUID id, Form form, Model model) {
        form.defaults(
                id == null
                        ? new Form().with("level", 1)
                        : RequestRecords.asForm(editor.current(kept.keeperOf(actor, id), id)));
        Organisation whose = id != null
                ? kept.keeperOf(actor, id).organisation()
                : correspondence.writersTo(actor).stream()
                        .filter(other -> other.code().equals(form.value("organisation")))
                        .findFirst()
                        .orElseGet(actor::organisation);
        if (whose.equals(actor.member())) {
            actor.requireKeeperOfContacts();
        }
        model.addAttribute("existing", id != null)
                .addAttribute("whose", whose)
                .addAttribute(
                        "deputies",
                        kept.visibleTo(actor).stream()
                                .filter(other -> other.organisation().equals(whose) && !Objects.equals(other.id(), id))
                                .map(other -> new Choice(String.valueOf(other.id()), other.name()))
                                .toList());
        return "contact/form";
    }

    @PostMapping({"/contacts/new", "/contacts/{id}"})
    Redirect save(
            Actor actor, @PathVariable(required = false) @Nullable UUID id, Input<KeptContacts.NewContact> input) {
        return Redirect.at(
                PAGE,
                "contact.saved",
                (id == null
                                ? kept.add(actor, input)
                                : editor.change(kept.keeperOf(actor, id), id, input.narrowedTo(ContactRequest.class)))
                        .name());
    }

    @PostMapping(path = "/contacts/{id}", params = "do=erase")
    Object erase(Actor actor, @PathVariable UUID id, Form form) {
        return Confirmation.of(
                        "erasing", editor.current(kept.keeperOf(actor, id), id).name())
                .before(form, () -> {
                    editor.erase(kept.keeperOf(actor, id), id);
                    return Redirect.at(PAGE, "erasing.done");
                });
    }

    @PostMapping(path = "/contacts/{id}", params = "do=remove")
    Object remove(Actor actor, @PathVariable UUID id, Form form) {
        String name = editor.current(kept.keeperOf(actor, id), id).name();
        return Confirmation.of("removal", name).before(form, () -> {
            editor.remove(kept.keeperOf(actor, id), id);
            return Redirect.at(PAGE, "removal.done", name);
        });
    }
}

package org.envalira.api;

import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.account.KeptContacts;
import org.envalira.directory.Actor;
import org.envalira.directory.contact.Confirmations;
import org.envalira.directory.contact.ContactEditor;
import org.envalira.directory.contact.ContactImport;
import org.envalira.directory.contact.ContactRequest;
import org.envalira.directory.contact.ContactView;
import org.envalira.directory.contact.ListExchange;
import org.envalira.http.Access;
import org.envalira.http.ApiRoute;
import org.envalira.http.ApiRoute.Group;
import org.envalira.http.idempotency.ReadsFiles;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.input.Download;
import org.envalira.input.Input;
import org.envalira.input.Listing;
import org.envalira.input.Paging;
import org.envalira.report.ListExports;
import org.envalira.table.list.ListUpload;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Access(Access.Kind.CASEWORK)
@RequestMapping("/api/v1")
@RequiredArgsConstructor
class ContactsApi {

    private final KeptContacts kept;
    private final ContactEditor editor;
    private final ContactImport imports;
    private final Confirmations confirmations;
    private final ListExchange exchange;
    private final ListExports exports;

    @GetMapping("/contacts")
    @ApiRoute(group = Group.CONTACTS, summary = "api.route.list-contacts")
    Listing<ContactView> list(Actor actor, Input<Paging> input) {
        return Listing.page(kept.visibleTo(actor), input);
    }

    @GetMapping("/contacts.vcf")
    @ApiRoute(group = Group.CONTACTS, summary = "api.route.vcards")
    Download vCards(Actor actor) {
        return exports.vCards(actor);
    }

    @GetMapping("/contacts.{type:csv|xlsx}")
    @ApiRoute(group = Group.CONTACTS, summary = "api.route.export-contacts")
    Download table(Actor actor, @PathVariable String type) {
        return exports.contacts(actor, type);
    }

    @PostMapping("/contacts")
    @ApiRoute(group = Group.CONTACTS, summary = "api.route.add-contact")
    @ResponseStatus(HttpStatus.CREATED)
    ContactView add(Actor actor, Input<KeptContacts.NewContact> input) {
        return kept.add(actor, input);
    }

    @PatchMapping("/contacts/{id}")
    @ApiRoute(group = Group.CONTACTS, summary = "api.route.change-contact")
    ContactView change(Actor actor, @PathVariable UUID id, Input<ContactRequest> input) {
        return editor.change(kept.keeperOf(actor, id), id, input);
    }

    @DeleteMapping("/contacts/{id}")
    @ApiRoute(group = Group.CONTACTS, summary = "api.route.remove-contact")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void remove(Actor actor, @PathVariable UUID id) {
        editor.remove(kept.keeperOf(actor, id), id);
    }

    @PostMapping("/contacts/{id}/erasure")
    @ApiRoute(group = Group.CONTACTS, summary = "api.route.erase-contact")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @SkipIdempotency
    void erase(Actor actor, @PathVariable UUID id) {
        editor.erase(kept.keeperOf(actor, id), id);
    }

    @PostMapping("/contacts/import/preview")
    @ApiRoute(group = Group.CONTACTS, summary = "api.route.preview-contacts")
    @SkipIdempotency
    ContactImport.ImportedContacts previewImport(Actor actor, Input<ListUpload> input) {
        return imports.preview(actor, input).orRefuse();
    }

    @PostMapping("/contacts/import")
    @ApiRoute(group = Group.CONTACTS, summary = "api.route.import-contacts")
    @ReadsFiles
    ContactImport.ImportedContacts saveImport(Actor actor, Input<ListUpload> input) {
        return imports.save(actor, input);
    }

    @PostMapping("/contacts/confirmation")
    @ApiRoute(group = Group.CONTACTS, summary = "api.route.confirm-contacts")
    Confirmations.ListStatus confirm(Actor actor) {
        return confirmations.confirm(actor);
    }

    @GetMapping("/contact-lists")
    @ApiRoute(group = Group.CONTACTS, summary = "api.route.lists")
    ListExchange.Exchange lists(Actor actor) {
        return exchange.of(actor);
    }

    @PostMapping("/contact-lists")
    @ApiRoute(group = Group.CONTACTS, summary = "api.route.send-list")
    @ResponseStatus(HttpStatus.CREATED)
    ListExchange.Sending send(Actor actor) {
        return exchange.send(actor);
    }

    @PostMapping("/contact-lists/{id}/acknowledgement")
    @ApiRoute(group = Group.CONTACTS, summary = "api.route.acknowledge-list")
    ListExchange.Sending acknowledge(Actor actor, @PathVariable UUID id) {
        return exchange.acknowledge(actor, id);
    }
}

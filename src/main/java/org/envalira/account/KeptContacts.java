package org.envalira.account;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.OrganisationCode;
import org.envalira.directory.Peers;
import org.envalira.directory.contact.ContactEditor;
import org.envalira.directory.contact.ContactRequest;
import org.envalira.directory.contact.ContactView;
import org.envalira.directory.contact.Contacts;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.language.Language;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** An organisation's own contacts, and those that an administration keeps for organisations that have no account. */
@Service
@Transactional
@RequiredArgsConstructor
public class KeptContacts {
    /**
     * A contact to add.
     *
     * @param organisation one whose letters the caller writes; else it is the caller's own
     */
    public record NewContact(
            ContactRequest contact, @Nullable OrganisationCode organisation) {}

    private final Correspondence correspondence;
    private final Peers peers;
    private final Contacts contacts;
    private final ContactEditor editor;
    private final Clock clock;

    /** Of those that it writes to, an administration sees what it keeps, and not a list that was sent. The paired installation's list serves where it keeps none. */
    @Transactional(readOnly = true)
    public List<ContactView> visibleTo(Actor actor) {
        List<Organisation> abroad = correspondence.writersTo(actor).stream()
                .filter(other -> !other.country().equals(actor.organisation().country()))
                .filter(other ->
                        !peers.isThere(other) || !contacts.of(List.of(other)).isEmpty())
                .toList();
        return Stream.concat(
                        contacts.visibleTo(actor).stream().filter(contact -> !abroad.contains(contact.organisation())),
                        contacts.of(abroad).stream())
                .toList();
    }

    public ContactView add(Actor actor, Input<NewContact> input) {
        OrganisationCode code =
                input.attempt((request, faults) -> request).result().organisation();
        Actor keeper = code == null || code.text().equals(actor.code())
                ? actor
                : keeperFor(actor, code.text()).orElseThrow(() -> Refusal.forbidden("contact.not-yours-to-keep"));
        return editor.add(keeper, input.narrowedTo(ContactRequest.class));
    }

    /** As whom the actor changes a contact. For one that is none of its business that is itself, which then finds nothing. */
    @Transactional(readOnly = true)
    public Actor keeperOf(Actor actor, UUID contact) {
        return contacts.organisationOf(contact)
                .flatMap(code -> keeperFor(actor, code))
                .orElse(actor);
    }

    /** For an organisation that has no contact yet. */
    public void keepFirst(Actor actor, Organisation organisation, List<String> addresses, @Nullable Language language) {
        if (contacts.of(List.of(organisation)).isEmpty()) {
            addresses.forEach(address -> add(
                    actor,
                    Input.of(new NewContact(
                            new ContactRequest(address, "", address, null, language, 1, null, null, null),
                            OrganisationCode.of(organisation.code())))));
        }
    }

    private Optional<Actor> keeperFor(Actor actor, String code) {
        return correspondence.writersTo(actor).stream()
                .filter(other -> other.code().equals(code))
                .findFirst()
                .map(other -> Correspondence.standingIn(actor, other, LocalDate.now(clock)));
    }
}

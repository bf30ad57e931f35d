package org.envalira.account;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.directory.Role;
import org.envalira.directory.WordForManagers;
import org.envalira.directory.contact.Contacts;
import org.envalira.notice.Notices;
import org.envalira.notice.Recipient;
import org.envalira.notice.Tidings;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Tells an organisation something: in its inbox, and by mail to the people whose turn it is. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
public class Teller {
    private final AccountRepository accounts;
    private final Contacts contacts;
    private final Notices notices;
    private final Correspondence correspondence;
    private final Organisations organisations;

    Teller(
            AccountRepository accounts,
            Contacts contacts,
            Notices notices,
            Correspondence correspondence,
            Organisations organisations) {
        this.accounts = accounts;
        this.contacts = contacts;
        this.notices = notices;
        this.correspondence = correspondence;
        this.organisations = organisations;
    }

    /** The assignee, else the level-1 contacts. Gives those who are written to. */
    public List<Recipient> tell(String organisation, @Nullable UUID assignee, Tidings tidings) {
        return post(
                organisation,
                tidings,
                assigned(assignee).map(Stream::of).orElseGet(() -> reachedFrom(organisation, 1)));
    }

    /** The assignee, and the contacts of every level up to one. */
    public List<Recipient> tellUpTo(int level, String organisation, @Nullable UUID assignee, Tidings tidings) {
        Stream<Recipient> ladder =
                IntStream.rangeClosed(1, level).boxed().flatMap(each -> reachedFrom(organisation, each));
        return post(organisation, tidings, Stream.concat(assigned(assignee).stream(), ladder));
    }

    @EventListener
    public void tellManagers(WordForManagers word) {
        post(word.organisation(), word.tidings(), managers(word.organisation()));
    }

    public boolean isReachedByLetter(String organisation) {
        return correspondence.recorderOf(organisations.get(organisation)).isPresent();
    }

    /** One message for each address, however many roles it has. For an administration by correspondence, it is a prompt to write. */
    private List<Recipient> post(String organisation, Tidings tidings, Stream<Recipient> recipients) {
        Organisation addressee = organisations.get(organisation);
        Optional<Organisation> recorder = correspondence.recorderOf(addressee);
        if (recorder.isPresent()) {
            if (addressee.isAdministration()) {
                tell(recorder.get().code(), null, tidings.asPromptToWrite());
            }
            return List.of();
        }
        Map<String, Recipient> byAddress = new LinkedHashMap<>();
        recipients.forEach(recipient -> byAddress.putIfAbsent(recipient.address(), recipient));
        notices.post(organisation, tidings, byAddress.values());
        return List.copyOf(byAddress.values());
    }

    private Optional<Recipient> assigned(@Nullable UUID assignee) {
        return Optional.ofNullable(assignee)
                .flatMap(accounts::findById)
                .filter(account -> account.isActive() && account.role() != Role.VIEWER)
                .map(Account::recipient);
    }

    private Stream<Recipient> reachedFrom(String organisation, int level) {
        List<Recipient> present = contacts.reachedFrom(organisation, level);
        return present.isEmpty() ? managers(organisation) : present.stream();
    }

    private Stream<Recipient> managers(String organisation) {
        return accounts.findByOrganisationOrderByName(organisation).stream()
                .filter(account -> account.isActive() && account.role() == Role.MANAGER)
                .map(Account::recipient);
    }
}

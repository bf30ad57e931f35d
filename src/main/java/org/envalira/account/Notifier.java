package org.envalira.account;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.database.JobOutcomes;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.directory.PersonErased;
import org.envalira.directory.Role;
import org.envalira.directory.WordForManagers;
import org.envalira.directory.contact.Contacts;
import org.envalira.mail.MailRhythm;
import org.envalira.mail.Recipient;
import org.envalira.notification.NoticeContent;
import org.envalira.notification.NoticeKind;
import org.envalira.notification.Notices;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Tells an organisation something: in its inbox, and by mail to the people whose turn it is. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
@RequiredArgsConstructor
public class Notifier {
    private final Presences presences;
    private final AccountRepository accounts;
    private final Contacts contacts;
    private final Notices notices;
    private final ApplicationEventPublisher events;
    private final Organisations organisations;

    /** The assignee or their deputy, else the level-1 contacts. Gives those who are written to. */
    public List<Recipient> tell(String organisation, @Nullable UUID assignee, NoticeContent content) {
        return post(organisation, content, inCharge(organisation, assignee));
    }

    /** One who is away is told as well, for when they are back, and so is whoever gets their mail until then. */
    public void tellOfAssignment(String organisation, UUID assignee, NoticeContent.About about) {
        boolean there = assigned(assignee).equals(present(organisation, assignee));
        post(
                organisation,
                NoticeContent.of(NoticeKind.ASSIGNED, about, there ? "notice.assigned" : "notice.assigned-away"),
                Stream.concat(assigned(assignee).stream(), inCharge(organisation, assignee)));
    }

    /** The assignee, and the contacts of every level up to one. */
    public List<Recipient> tellUpTo(int level, String organisation, @Nullable UUID assignee, NoticeContent content) {
        Stream<Recipient> ladder =
                IntStream.rangeClosed(1, level).boxed().flatMap(each -> reachedFrom(organisation, each));
        return post(organisation, content, Stream.concat(present(organisation, assignee).stream(), ladder));
    }

    @EventListener
    public void tellManagers(WordForManagers word) {
        post(word.organisation(), word.content(), managers(word.organisation()));
    }

    /** In the inbox, and by mail unless it is the mail that fails. */
    @EventListener
    public void tellSystemAdministrator(JobOutcomes.BeganFailing failing) {
        List<Recipient> recipients = accounts.findByRole(Role.SYSTEM).stream()
                .filter(account -> account.isActive() && failing.job() != JobOutcomes.Job.MAIL)
                .map(Account::recipient)
                .toList();
        notices.post(
                Actor.SYSTEM_CODE,
                NoticeContent.of(
                        NoticeKind.INSTALLATION,
                        "/admin",
                        "notice.failing." + failing.job().code(),
                        failing.cause().key()),
                withRhythms(recipients));
    }

    @EventListener
    public void forget(PersonErased person) {
        notices.withdrawNaming(person.email());
    }

    /** One message for each address, however many roles it has. An organisation that is reached by letter gets none. */
    private List<Recipient> post(String organisation, NoticeContent content, Stream<Recipient> recipients) {
        Organisation addressee = organisations.get(organisation);
        Organisation writer = presences.of(organisation).writer();
        if (writer != null) {
            handOver(addressee, writer, content);
            return List.of();
        }
        Map<String, Recipient> byAddress = new LinkedHashMap<>();
        recipients.forEach(recipient -> byAddress.putIfAbsent(recipient.address(), recipient));
        notices.post(organisation, content, withRhythms(byAddress.values()));
        return List.copyOf(byAddress.values());
    }

    private void handOver(Organisation organisation, Organisation writer, NoticeContent content) {
        boolean ownOperator = organisation.country().equals(writer.country());
        if (ownOperator) {
            // It finds this in its inbox with its first account.
            notices.post(organisation.code(), content, Map.of());
        }
        if (content.about() != null) {
            events.publishEvent(new NewsByLetter(writer, presences.addresseeFor(organisation.code()), content));
        } else if (organisation.isAdministration()
                || (ownOperator && !content.path().startsWith("/contacts"))) {
            tell(
                    writer.code(),
                    null,
                    NoticeContent.naming(
                            NoticeKind.LETTER, content.path(), "notice.write-to", organisation.toString()));
        }
    }

    /** A contact that has no account gets the usual one. */
    private Map<Recipient, MailRhythm> withRhythms(Collection<Recipient> recipients) {
        Map<Recipient, MailRhythm> rhythms = new LinkedHashMap<>();
        recipients.forEach(recipient -> rhythms.put(
                recipient,
                accounts.findByEmail(recipient.address())
                        .filter(Account::isActive)
                        .map(Account::mailRhythm)
                        .orElse(MailRhythm.DAILY)));
        return rhythms;
    }

    private Stream<Recipient> inCharge(String organisation, @Nullable UUID assignee) {
        return present(organisation, assignee).map(Stream::of).orElseGet(() -> reachedFrom(organisation, 1));
    }

    private Optional<Recipient> present(String organisation, @Nullable UUID assignee) {
        return assigned(assignee).flatMap(person -> contacts.standingFor(organisation, person));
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

    /** One who is away with no deputy is written to all the same: there is nobody further to turn to. */
    private Stream<Recipient> managers(String organisation) {
        return accounts.findByOrganisationOrderByName(organisation).stream()
                .filter(account -> account.isActive() && account.role() == Role.MANAGER)
                .map(Account::recipient)
                .map(manager -> contacts.standingFor(organisation, manager).orElse(manager));
    }
}

package org.envalira.complaint;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Colleagues;
import org.envalira.account.member.Members;
import org.envalira.agreement.Versions;
import org.envalira.complaint.view.AffectedCarrier;
import org.envalira.complaint.view.Consent;
import org.envalira.complaint.view.EntryView;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.springframework.stereotype.Component;

/** Makes the view of an entry that one organisation may see. */
@Component
@RequiredArgsConstructor
class EntryViews {
    private final Entries entries;
    private final EntryParts parts;
    private final EntryWriter writer;
    private final Corrections corrections;
    private final ComplaintViews complaints;
    private final Organisations organisations;
    private final Members members;
    private final Versions versions;

    EntryView view(Actor actor, Complaint complaint, Entry entry) {
        return views(
                        actor,
                        Stream.concat(Stream.of(entry), entries.correctionsAfter(actor, entry).stream())
                                .toList(),
                        any -> complaint,
                        members.colleaguesOf(actor))
                .get(0);
    }

    /** Of an entry that has just been added, and so has no correction. */
    EntryView viewOfNew(Actor actor, Complaint complaint, Entry entry) {
        return view(actor, complaint, entry, members.colleaguesOf(actor));
    }

    List<EntryView> views(Actor actor, List<Entry> some, Function<Entry, Complaint> complaintOf) {
        return views(actor, some, complaintOf, members.colleaguesOf(actor));
    }

    /** The entries must be oldest first, and so are their views. */
    List<EntryView> views(
            Actor actor, List<Entry> some, Function<Entry, Complaint> complaintOf, Colleagues colleagues) {
        return EntryView.withCorrections(some.stream()
                .map(entry -> view(actor, complaintOf.apply(entry), entry, colleagues))
                .toList());
    }

    private EntryView view(Actor actor, Complaint complaint, Entry entry, Colleagues colleagues) {
        Entry.Part original = entry.parts().get(Entry.ORIGINAL);
        Organisation owner = organisations.get(entry.owner());
        AffectedCarrier victim = entry.victim();
        List<String> readers = Stream.concat(
                        complaint.chainKnownTo(actor.code()).stream().filter(entry::isReadBy), Stream.of(entry.owner()))
                .distinct()
                .toList();
        return new EntryView(
                entry.id(),
                complaint.reference(),
                entry.kind(),
                owner,
                complaints.named(readers),
                entry.text().isEmpty() ? null : entry.text(),
                entry.fileName(),
                original == null ? entry.withheldSize() : Long.valueOf(original.size()),
                original == null ? entry.withheldSha256() : original.sha256(),
                entry.at(),
                colleagues.nameOf(entry.accountId()),
                entry.recordedBy() == null ? null : organisations.get(entry.recordedBy()),
                complaint.letters().of(entry),
                entry.typedBy() == null ? null : organisations.get(entry.typedBy()),
                entry.corrects() != null
                                && entries.find(actor, entry.corrects()).isPresent()
                        ? entry.corrects()
                        : null,
                null,
                entries.firstVersionOf(entry),
                complaints.named(corrections.leftWithEarlier(actor, complaint, entry)),
                entry.origin().equals(complaint.reference()) ? null : complaints.ifVisible(actor, entry.origin()),
                victim,
                victim != null
                        && victim.channel() != null
                        && complaint.furtherBorder() == null
                        && versions.nearest(complaint.deadline().notifiedOn())
                                .isUnprotected(victim.technology(), victim.channel(), owner.country()),
                parts.headlineFor(actor.code(), complaint, entry),
                options(actor, new SharingRules(complaint, entry)));
    }

    private EntryView.Options options(Actor actor, SharingRules sharing) {
        String reader = actor.code();
        Entry entry = sharing.entry();
        boolean ours = entry.owner().equals(reader);
        List<String> others = actor.isHandler() ? sharing.complaint().chainKnownTo(reader) : List.of();
        boolean consenter = actor.isHandler()
                && writer.consentGivenBy(actor, sharing.complaint(), entry).isPresent();
        Predicate<String> passable = to ->
                !entry.isReadBy(to) && sharing.obstacleToPassing(reader, to).isEmpty();
        return new EntryView.Options(
                ours,
                ours || reader.equals(entry.typedBy()),
                entry.isDownloadableBy(reader) && !parts.hidesCellsFrom(reader, sharing.complaint(), entry),
                those(others, passable),
                those(others, from -> ours && entry.isReadBy(from) && sharing.canBeRecalledFrom(from)),
                those(
                        others,
                        operator -> !consenter
                                && sharing.mayAskConsent(reader, operator)
                                && sharing.lacksConsentFor(operator)
                                && entry.consents().get(operator) != Consent.REQUESTED),
                those(others, operator -> consenter && sharing.lacksConsentFor(operator) && !passable.test(operator)),
                consenter && sharing.complaint().party(reader).side().isAtHome() && !sharing.hasConsentInAdvance(),
                entry.consents().keySet().stream()
                        .filter(operator -> consenter
                                && entry.consents().get(operator) != Consent.DECLINED
                                && !entry.isReadBy(operator))
                        .sorted()
                        .toList(),
                ours || actor.isAdministration() ? new TreeMap<>(entry.consents()) : Map.of());
    }

    private List<Organisation> those(List<String> parties, Predicate<String> test) {
        return complaints.named(parties.stream().filter(test).toList());
    }
}

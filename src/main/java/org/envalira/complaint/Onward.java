package org.envalira.complaint;

import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.envalira.complaint.step.Side;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.Consent;
import org.envalira.complaint.view.EntryKind;

/**
 * Which evidence has stopped with an administration, and whose consent is asked.
 *
 * @param entries oldest first; at least the site checks, the corrections with what they correct, the texts of {@link #textsOfFailure}, and all with a word on consent for one operator
 */
record Onward(Complaint complaint, List<Entry> entries) {
    /** An entry, and whom it has yet to reach. An operator among them may need its owner's consent first. */
    record Stopped(Entry entry, List<String> to) {}

    /** The ids of what the complainant wrote on finding that a remedy had not worked. */
    static List<UUID> textsOfFailure(Complaint complaint) {
        return complaint.history().stream()
                .filter(line ->
                        line.step().equals(Step.PERSISTS.code()) || line.step().equals(Step.REOPEN.code()))
                .flatMap(line -> Stream.ofNullable(line.entryId()))
                .toList();
    }

    List<Stopped> stoppedWith(String administration) {
        if (!complaint.isForwarded() || complaint.party(administration).side().isOperator()) {
            return List.of();
        }
        return entries.stream()
                .filter(entry -> entry.isReadBy(administration)
                        && !entry.owner().equals(administration)
                        && !isCorrected(entry, administration))
                .map(entry -> new Stopped(
                        entry,
                        complaint.chain().stream()
                                .filter(to -> !entry.isReadBy(to)
                                        && lacks(to, entry, administration)
                                        && canReach(to, entry, administration))
                                .toList()))
                .filter(stopped -> !stopped.to().isEmpty() && !stopped.entry().isKeptBy(administration))
                .toList();
    }

    private boolean lacks(String party, Entry entry, String administration) {
        Side side = complaint.party(party).side();
        boolean towardsTheSource = complaint.party(administration).side().linksTo(side) > 0
                && complaint.sideOf(entry.owner()).filter(Side::isAtHome).isPresent();
        return (towardsTheSource
                        && (entry.kind() == EntryKind.SITE_CHECK
                                || (side == Side.NEIGHBOUR
                                        && textsOfFailure(complaint).contains(entry.id()))))
                || entry.consents().getOrDefault(party, Consent.DECLINED).allows()
                || earlierVersions(entry)
                        .anyMatch(earlier -> earlier.isReadBy(party) && earlier.isReadBy(administration));
    }

    /** An owner that has been asked, or has declined, is not asked again; nor is any once the complaint has ended. */
    private boolean canReach(String party, Entry entry, String administration) {
        SharingRules rules = new SharingRules(complaint, entry);
        return rules.obstacleToPassing(administration, party)
                .map(obstacle -> obstacle.equals("sharing.no-consent")
                        && complaint.state().isOpen()
                        && rules.mayAskConsent(administration, party)
                        && !entry.consents().containsKey(party))
                .orElse(true);
    }

    private boolean isCorrected(Entry entry, String reader) {
        return entries.stream()
                .anyMatch(later -> later.corrects() != null
                        && later.isReadBy(reader)
                        && entries.indexOf(later) > entries.indexOf(entry)
                        && firstVersion(later).equals(firstVersion(entry)));
    }

    private Stream<Entry> earlierVersions(Entry entry) {
        return entries.stream()
                .filter(earlier -> earlier.id().equals(entry.corrects()))
                .flatMap(earlier -> Stream.concat(Stream.of(earlier), earlierVersions(earlier)));
    }

    private UUID firstVersion(Entry entry) {
        return earlierVersions(entry).reduce(entry, (later, earlier) -> earlier).id();
    }

    /** A party answers for itself, and an administration also for a complainant that has no account. */
    Chores choresOf(String party, List<String> answersFor) {
        long asked = entries.stream()
                .filter(entry -> answersFor.contains(entry.owner()) && entry.isReadBy(party))
                .mapToLong(entry -> Collections.frequency(entry.consents().values(), Consent.REQUESTED))
                .sum();
        boolean open = complaint.state().isOpen();
        return new Chores(
                open ? (int) asked : 0,
                stoppedWith(party).size(),
                open
                        && complaint.party(party).side() == Side.NAMED
                        && entries.stream().anyMatch(entry -> entry.consents().get(party) == Consent.REQUESTED));
    }
}

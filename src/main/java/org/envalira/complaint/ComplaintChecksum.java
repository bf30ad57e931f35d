package org.envalira.complaint;

import java.util.stream.Collectors;
import org.envalira.complaint.view.ComplaintDetails;
import org.envalira.crypto.Digests;

/** Of what only a line of a complaint's history may change, for the log to vouch for. It is a stored format. */
final class ComplaintChecksum {

    private ComplaintChecksum() {}

    static String of(Complaint complaint) {
        ComplaintDetails subject = complaint.subject();
        Deadline deadline = complaint.deadline();
        return Digests.of(
                complaint.reference(),
                complaint.complainant(),
                subject.title(),
                subject.harm().name(),
                subject.technology().name(),
                subject.band(),
                subject.place(),
                complaint.state().name(),
                deadline.notifiedOn(),
                deadline.lastDay(),
                deadline.endedOn(),
                deadline.countedUntil(),
                complaint.chain().stream()
                                .map(code -> code + " "
                                        + complaint.party(code).side().name())
                                .sorted()
                                .collect(Collectors.joining(" "))
                        + (complaint.furtherBorder() == null ? "" : " at " + complaint.furtherBorder()));
    }
}

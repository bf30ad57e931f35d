package org.envalira.sitecheck;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.EntryContent;
import org.envalira.complaint.NewComplaints;
import org.envalira.complaint.request.NewComplaint;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.directory.Actor;
import org.envalira.directory.Borders;
import org.envalira.input.Input;
import org.envalira.input.Upload;
import org.envalira.sitecheck.request.ComplaintWithEvidence;
import org.envalira.sitecheck.request.MeasurementFile;
import org.springframework.stereotype.Service;

/** Reports a complaint together with its evidence. */
@Service
@RequiredArgsConstructor
public class Reporting {
    private final NewComplaints newComplaints;
    private final SiteChecks siteChecks;
    private final Borders borders;

    public ComplaintView report(Actor actor, Input<ComplaintWithEvidence> input, SiteChecks.UnknownDay unknownDay) {
        Input<NewComplaint> complaint = input.narrowedTo(NewComplaint.class);
        if (!input.hasFiles()) {
            return newComplaints.report(actor, complaint, List.of());
        }
        List<SiteChecks.FileToRead> measured = newComplaints.valid(
                actor,
                input,
                ComplaintWithEvidence::complaint,
                (request, faults) -> requireNonNullElse(request.siteCheck(), List.<Upload>of()).stream()
                        .map(file -> siteChecks.check(
                                actor,
                                borders.named(actor, request.complaint().border(), faults)
                                        .further(),
                                new MeasurementFile(file, request.measurement(), false),
                                faults))
                        .toList());
        List<EntryContent> attachments = EntryContent.attachments(input.valid().file());
        return siteChecks.readAll(
                measured,
                unknownDay,
                checks -> newComplaints.report(
                        actor,
                        complaint,
                        Stream.concat(checks.stream(), attachments.stream()).toList()));
    }
}

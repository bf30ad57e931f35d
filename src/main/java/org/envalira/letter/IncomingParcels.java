package org.envalira.letter;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.CarriedComplaints;
import org.envalira.complaint.Casework;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.directory.Actor;
import org.envalira.document.SavedMail;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.language.Coded;
import org.envalira.pairing.Envelope;
import org.envalira.pairing.Parcels;
import org.springframework.stereotype.Service;

/** A letter from the paired installation. Its parcel says everything, so nothing else of it is asked for or kept. */
@Service
@RequiredArgsConstructor
public class IncomingParcels {
    /** A dossier and a parcel at their largest, as a mail encodes them. */
    static final int MOST_MAIL_MEGABYTES = 100;

    /** A parcel, and the names of the files that came beside it, but for its dossier. */
    public record Found(Upload parcel, List<String> others) {}

    private final Parcels parcels;
    private final Casework casework;
    private final Clock clock;

    /** In a saved e-mail, or by itself. */
    public static Optional<Found> among(List<Upload> sent) {
        List<Upload> files = sent.stream()
                .flatMap(file -> SavedMail.isNamedLikeOne(file) || file.field().equals(Upload.MAIL)
                        ? filesIn(file).stream()
                        : Stream.of(file))
                .toList();
        List<Upload> found = files.stream().filter(Envelope::isOne).toList();
        if (found.size() > 1) {
            throw Refusal.invalid("file", "file.one-at-a-time");
        }
        return found.stream()
                .findFirst()
                .map(parcel -> new Found(
                        parcel,
                        files.stream()
                                .map(Upload::name)
                                .filter(name -> !name.equals(parcel.name())
                                        && !name.equals(parcel.name().replace(Envelope.ENDING, ".pdf")))
                                .toList()));
    }

    private static List<Upload> filesIn(Upload file) {
        try {
            return Envelope.isOne(file)
                    ? List.of(file)
                    : SavedMail.read(file, MOST_MAIL_MEGABYTES).files();
        } catch (Refusal noMail) {
            return List.of();
        }
    }

    public Parcels.ParcelPreview preview(Actor actor, Found found) {
        return parcels.preview(actor, found.parcel());
    }

    /** As the API gives any letter. Its steps are those that the parcel brings. */
    public ReadLetter understand(Actor actor, Found found) {
        Parcels.ParcelPreview preview = preview(actor, found);
        CarriedComplaints.Brings brings = preview.complaint();
        return new ReadLetter(
                preview.from(),
                LocalDate.now(clock),
                brings == null ? null : brings.reference(),
                brings == null
                        ? List.of()
                        : brings.lines().stream()
                                .flatMap(line -> Coded.find(Step.class, line.step()).stream())
                                .toList(),
                "",
                brings != null && brings.late() ? List.of(brings.reference()) : List.of(),
                null,
                List.of(),
                List.of(),
                null,
                List.of());
    }

    /** Empty for contact lists. */
    public Optional<ComplaintView> take(Actor actor, Found found) {
        return Optional.ofNullable(parcels.take(actor, found.parcel()).complaint())
                .map(reference -> casework.view(actor, reference));
    }
}

package org.envalira.letter;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.envalira.directory.OrganisationCode;
import org.envalira.input.Form;
import org.envalira.input.Upload;
import org.envalira.input.field.Dynamic;
import org.envalira.input.field.Text;
import org.jspecify.annotations.Nullable;

/**
 * A letter that has come: a saved e-mail, or a text with files. What the e-mail says is taken unless it is given here.
 *
 * @param complaint its reference, or "new"
 * @param consents whether it grants what was asked of its writer
 * @param take the places, from 0, of the files that become entries; all, if left out
 * @param keepSender whether the sender becomes the contact of a writer that has none
 * @param plain whether a parcel in it is passed over, as on a complaint that is carried on by hand
 * @param more the fields of its steps, or of a new complaint
 */
public record LetterRequest(
        @Nullable List<Upload> mail,
        @Nullable List<Upload> file,
        @Text @Nullable String text,
        @Nullable OrganisationCode from,
        @Nullable LocalDate on,
        @Nullable String complaint,
        List<String> steps,
        boolean consents,
        boolean consentInAdvance,
        @Nullable String theirReference,
        @Nullable List<String> take,
        boolean keepSender,
        boolean plain,

        @Dynamic({
            "finding",
            "expectedOn",
            "outcome",
            "operator",
            "operators",
            "answerBy",
            "lateReason",
            "complainant",
            "border",
            "notifiedOn",
            "title",
            "place",
            "harm",
            "technology",
            "band",
            "description",
            "channel",
            "code",
            "latitude",
            "longitude"
        })
        Form more) {
    public static final String NEW = "new";

    public Optional<IncomingParcels.Found> parcel() {
        return plain
                ? Optional.empty()
                : IncomingParcels.among(Stream.of(mail, file)
                        .filter(Objects::nonNull)
                        .flatMap(List::stream)
                        .toList());
    }
}

package org.envalira.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.Optional;
import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.OutgoingLetters;
import org.envalira.complaint.request.LetterSent;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.directory.OrganisationCode;
import org.envalira.http.Access;
import org.envalira.http.ApiRoute;
import org.envalira.http.ApiRoute.Group;
import org.envalira.http.idempotency.ReadsFiles;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.input.Download;
import org.envalira.input.Input;
import org.envalira.letter.DraftRequest;
import org.envalira.letter.IncomingLetters;
import org.envalira.letter.IncomingParcels;
import org.envalira.letter.LetterDrafts;
import org.envalira.letter.LetterPasswords;
import org.envalira.letter.LetterRequest;
import org.envalira.letter.ListLetters;
import org.envalira.letter.ReadLetter;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Access(Access.Kind.OWN)
@RequestMapping("/api/v1")
@RequiredArgsConstructor
class LettersApi {
    private final LetterDrafts drafts;
    private final OutgoingLetters outgoing;
    private final IncomingLetters incoming;
    private final IncomingParcels parcels;
    private final ListLetters listLetters;
    private final LetterPasswords passwords;

    /** The complaint that a letter was about. One about contact lists has none. */
    record LetterOutcome(@JsonUnwrapped @Nullable ComplaintView complaint) {}

    @PostMapping("/contact-lists/{id}/letters")
    @ApiRoute(group = Group.LETTERS, summary = "api.route.write-list-letter")
    @ResponseStatus(HttpStatus.CREATED)
    ListLetters.ListLetter writeList(Actor actor, @PathVariable UUID id) {
        return listLetters.write(actor, id);
    }

    @PostMapping("/complaints/{reference}/letters")
    @ApiRoute(group = Group.LETTERS, summary = "api.route.write-letter")
    @ResponseStatus(HttpStatus.CREATED)
    @SkipIdempotency
    LetterDrafts.WrittenLetter write(Actor actor, @PathVariable Reference reference, Input<DraftRequest> input) {
        return drafts.write(actor, reference, input);
    }

    @GetMapping("/letters/{id}.eml")
    @ApiRoute(group = Group.LETTERS, summary = "api.route.download-letter")
    Download download(Actor actor, @PathVariable UUID id) {
        return listLetters.isOfAList(actor, id) ? listLetters.download(actor, id) : drafts.download(actor, id);
    }

    @PostMapping("/letters/{id}/sent")
    @ApiRoute(group = Group.LETTERS, summary = "api.route.letter-sent")
    LetterOutcome sent(Actor actor, @PathVariable UUID id, Input<LetterSent> input) {
        return new LetterOutcome(listLetters.isOfAList(actor, id) ? null : outgoing.sent(actor, id, input));
    }

    @PostMapping("/letters/preview")
    @ApiRoute(group = Group.LETTERS, summary = "api.route.preview-letter")
    @SkipIdempotency
    ReadLetter preview(Actor actor, Input<LetterRequest> input) {
        return parcelIn(actor, input)
                .map(found -> parcels.understand(actor, found))
                .orElseGet(() -> incoming.understand(actor, input));
    }

    @PostMapping("/letters")
    @ApiRoute(group = Group.LETTERS, summary = "api.route.record-letter")
    @ReadsFiles
    LetterOutcome record(Actor actor, Input<LetterRequest> input) {
        return parcelIn(actor, input)
                .map(found -> new LetterOutcome(parcels.take(actor, found).orElse(null)))
                .orElseGet(() -> new LetterOutcome(incoming.record(actor, input)));
    }

    private Optional<IncomingParcels.Found> parcelIn(Actor actor, Input<LetterRequest> input) {
        incoming.writers(actor);
        return input.attempt((request, faults) -> request).result().parcel();
    }

    @PostMapping("/correspondents/{code}/password")
    @ApiRoute(group = Group.LETTERS, summary = "api.route.letter-password")
    @SkipIdempotency
    LetterPasswords.LetterPassword changePassword(
            Actor actor, @PathVariable OrganisationCode code, Input<LetterPasswords.PasswordChange> input) {
        return passwords.change(actor, code, input);
    }
}

package org.envalira.complaint;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.carried.CarriedComplaint;
import org.envalira.complaint.carried.CarriedEntries;
import org.envalira.complaint.carried.CarriedLine;
import org.envalira.complaint.carried.CarriedParts;
import org.envalira.complaint.step.Outcome;
import org.envalira.complaint.step.State;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.Harm;
import org.envalira.complaint.view.HistoryLineView;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.language.Coded;
import org.envalira.parsing.Dates;
import org.envalira.radio.Technology;
import org.springframework.stereotype.Component;

/** A parcel speaks only for its sender's country, and holds only values that Envalira writes. */
@Component
@RequiredArgsConstructor
class CarriedChecks {
    private static final Set<String> FIELDS = Set.of(
            "title",
            "harm",
            "technology",
            "band",
            "place",
            "outcome",
            "state",
            "notifiedOn",
            "deadline",
            "answerBy",
            "expectedOn",
            "letterOn",
            "sentOn",
            "endedOn");
    private static final int MOST_ATTACHED_MEGABYTES = 50;

    private final Organisations organisations;
    private final List<CarriedParts> kinds;
    private final Moment.Source time;

    /** The sender's operators are known by now. */
    void checkVoices(Organisation sender, CarriedComplaint told) {
        List<String> theirs = organisations.of(sender.country()).stream()
                .map(Organisation::code)
                .toList();
        Organisation complainant = organisations
                .find(told.complainant())
                .filter(found -> !found.isAdministration())
                .orElse(null);
        Stream<String> speakers = Stream.of(
                        told.waits().stream().map(CarriedComplaint.Wait::organisation),
                        told.lines().stream()
                                .flatMap(line -> Stream.of(line.organisation(), line.operator(), line.recordedBy())),
                        told.entries().own().stream()
                                .flatMap(own -> Stream.of(own.owner(), own.recordedBy(), own.typedBy())),
                        told.entries().held().stream()
                                .flatMap(held -> Stream.concat(
                                        held.readers().stream(),
                                        held.openings().stream().map(CarriedEntries.Deed::organisation))))
                .flatMap(some -> some);
        String receiver = organisations.partnerOf(sender.country()).code();
        if (complainant == null
                || !told.reference().matches(Pattern.quote(complainant.country()) + "-\\d{4}-\\d{6}")
                || !speakers.filter(Objects::nonNull).allMatch(theirs::contains)
                || !told.entries().own().stream().allMatch(own -> own.readers().containsKey(receiver))) {
            throw Refusal.invalid("mail", "parcel.not-its-word");
        }
    }

    void checkValues(CarriedComplaint told) {
        CarriedComplaint.Course course = told.course();
        Instant tomorrow = time.now().instant().plus(Duration.ofDays(1));
        require(course.deadline().isAfter(course.notifiedOn())
                && course.state().isOpen() == (course.endedOn() == null)
                && !Set.of(State.REPORTED, State.INFORMATION_REQUESTED, State.REJECTED, State.MERGED)
                        .contains(course.state())
                && (course.state() != State.CLOSURE_PROPOSED
                        || (course.beforeProposal() != null && course.outcome() != null))
                && (course.state() != State.REMEDY_REPORTED || course.remedyReportedOn() != null)
                && course.levelByHand() >= 0
                && course.levelByHand() <= Step.HIGHEST_LEVEL_BY_HAND);
        for (CarriedLine line : told.lines()) {
            Optional<Step> step = Coded.find(Step.class, line.step());
            Optional<HistoryLineView.Aside> aside = Coded.find(HistoryLineView.Aside.class, line.step())
                    .filter(found -> found != HistoryLineView.Aside.CROSS && found != HistoryLineView.Aside.ALIGN);
            require(step.map(Step::code).or(() -> aside.map(Coded::code)).equals(Optional.of(line.step()))
                    && (line.operator() != null
                            || step.filter(known -> known.needs("operator")).isEmpty())
                    && (line.field() == null
                            || (FIELDS.contains(line.field())
                                    && Stream.of(line.before(), line.after())
                                            .allMatch(value -> value == null || fits(line.field(), value)))));
            if (line.at().isAfter(tomorrow)) {
                throw Refusal.invalid("mail", "parcel.from-the-future");
            }
        }
        require(told.entries().held().stream()
                .flatMap(held -> held.openings().stream())
                .allMatch(opening -> EntryPacker.OPENINGS.contains(opening.action())));
        Set<UUID> earlier = new HashSet<>();
        // A correction of itself, or of a later entry, would be followed for ever.
        require(told.entries().own().stream()
                .allMatch(
                        own -> (own.corrects() == null || earlier.contains(own.corrects())) && earlier.add(own.id())));
    }

    private static boolean fits(String field, String value) {
        return switch (field) {
            case "title", "band", "place" -> true;
            case "harm" -> isCode(Harm.class, value);
            case "technology" -> isCode(Technology.class, value);
            case "outcome" -> isCode(Outcome.class, value);
            case "state" -> isCode(State.class, value);
            default -> Dates.day(value).map(LocalDate::toString).equals(Optional.of(value));
        };
    }

    private static <E extends Enum<E> & Coded> boolean isCode(Class<E> type, String value) {
        return Coded.find(type, value).map(found -> found.code()).equals(Optional.of(value));
    }

    /** What a new entry holds, once its files have been read through. */
    EntryContent contentOf(CarriedEntries.Own told, Map<String, Upload> files) {
        Map<String, Upload> parts = new HashMap<>(files);
        Upload original = parts.remove(Entry.ORIGINAL);
        CarriedParts kind = kinds.stream()
                .filter(each -> each.kind() == told.kind())
                .findFirst()
                .orElse(null);
        require(parts.keySet().equals(kind == null ? Set.of() : kind.names())
                && (told.fileName() != null) == (original != null || told.withheld() != null)
                && (told.kind() != EntryKind.ATTACHMENT
                        || (original != null && original.size() <= MOST_ATTACHED_MEGABYTES * Upload.MEGABYTE))
                && (told.kind() == EntryKind.DESCRIPTION || told.victim() == null));
        try {
            if (kind != null) {
                kind.check(parts, String.valueOf(told.headline()));
            }
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException unreadable) {
            require(false);
        }
        return new EntryContent(
                told.kind(),
                original == null
                        ? null
                        : new Upload(String.valueOf(told.fileName()), original.size(), original.content()),
                told.withheld() == null,
                parts.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, part -> part.getValue().content())),
                told.headline());
    }

    private static void require(boolean sensible) {
        if (!sensible) {
            throw Refusal.invalid("mail", "parcel.senseless");
        }
    }
}

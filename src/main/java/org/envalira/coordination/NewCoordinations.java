package org.envalira.coordination;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.agreement.revision.Terms;
import org.envalira.database.LateTransaction;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.OrganisationCode;
import org.envalira.directory.Organisations;
import org.envalira.input.Faults;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.input.field.Between;
import org.envalira.input.field.Default;
import org.envalira.input.field.Text;
import org.envalira.prediction.Prediction;
import org.envalira.prediction.PredictionRequest;
import org.envalira.prediction.Predictions;
import org.envalira.prediction.StationRegister;
import org.envalira.prediction.Transmitter;
import org.envalira.prediction.Transmitters;
import org.envalira.sitecheck.station.Station;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Starts a coordination: an operator's request, or an administration's record of one that was agreed earlier. */
@Service
@RequiredArgsConstructor
public class NewCoordinations {
    /** The station to coordinate, and why. */
    public record Request(
            PredictionRequest transmitter,
            @Text @Default("") String text) {}

    /** A coordination that was agreed outside this application. */
    public record PastAgreement(
            PredictionRequest transmitter,
            OrganisationCode operator,
            LocalDate agreedOn,
            @Between(min = 0, max = Terms.STRONGEST_DBUVM) double ceilingDbuvm,
            @Nullable LocalDate until,
            @Text @Default("") String text) {}

    private final Transmitters transmitters;
    private final Predictions predictions;
    private final CoordinationRecorder recorder;
    private final Organisations organisations;
    private final Versions versions;
    private final LateTransaction transaction;
    private final Clock clock;

    public void requireOpenTo(Actor actor) {
        actor.requireHandler();
        if (actor.organisation().isAdministration()) {
            throw Refusal.forbidden("coordination.for-operators");
        }
        versions.requireNotEndedBy(actor.day(clock));
    }

    public static void requireRecorder(Actor actor) {
        actor.requireAdministration();
        actor.requireSpokesperson();
    }

    public CoordinationView request(Actor actor, Input<Request> input) {
        requireOpenTo(actor);
        Input<Request> whole = transmitters.withRegistered(actor, input, station -> station.isAtDisposalOf(actor));
        Transmitter transmitter =
                whole.valid((request, faults) -> read(request.transmitter(), actor.organisation(), false, faults));
        return start(
                actor,
                actor.organisation(),
                transmitter,
                Coordinations.act(
                        Move.REQUEST,
                        actor,
                        actor.day(clock),
                        new Coordinations.MoveRequest(whole.valid().text(), null, null, null)));
    }

    /** Either administration can, and the other is told. */
    public CoordinationView recordPast(Actor actor, Input<PastAgreement> input) {
        requireRecorder(actor);
        Input<PastAgreement> whole =
                transmitters.withRegistered(actor, input, station -> station.isAtDisposalOf(actor));
        Transmitter transmitter = whole.valid((past, faults) -> {
            String code = faults.among(
                    "operator",
                    past.operator(),
                    organisations.operators().stream().map(Organisation::code).toList());
            if (past.agreedOn().isAfter(LocalDate.now(clock))) {
                faults.fault("agreedOn", "field.in-the-future");
            }
            if (past.until() != null && past.until().isBefore(past.agreedOn())) {
                faults.fault("until", "arrangement.ends-first");
            }
            return read(
                    past.transmitter(), code == null ? actor.organisation() : organisations.get(code), true, faults);
        });
        PastAgreement past = whole.valid();
        return start(
                actor,
                organisations.get(past.operator().text().toLowerCase(Locale.ROOT)),
                transmitter,
                Coordinations.act(
                        Move.RECORD,
                        actor,
                        past.agreedOn(),
                        new Coordinations.MoveRequest(past.text(), null, past.ceilingDbuvm(), past.until())));
    }

    private Transmitter read(PredictionRequest request, Organisation operator, boolean mayAssume, Faults faults) {
        Transmitter transmitter = transmitters.read(request, operator, mayAssume, faults);
        Station station = transmitter.station();
        faults.required("technology", station.technology());
        StationRegister.requireNear(versions.border(), station, faults);
        if (!operator.isAdministration()
                && (!station.country().equals(operator.country())
                        || Optional.ofNullable(station.network())
                                .flatMap(organisations::ofNetwork)
                                .filter(owner -> !owner.equals(operator))
                                .isPresent())) {
            faults.fault("network", "register-of-stations.not-yours");
        }
        return transmitter;
    }

    private CoordinationView start(
            Actor actor, Organisation operator, Transmitter transmitter, Coordination.Act first) {
        Prediction prediction = predictions.predict(actor, transmitter);
        Coordination one = new Coordination(
                UUID.randomUUID(),
                operator.code(),
                organisations.administrationOf(operator.country()).code(),
                organisations.partnerOf(operator.country()).code(),
                transmitter,
                requireNonNull(prediction.leading()),
                prediction.terrain(),
                List.of(first));
        return transaction.write(() -> {
            recorder.record(actor, one);
            return CoordinationView.of(one, actor, organisations::get);
        });
    }
}

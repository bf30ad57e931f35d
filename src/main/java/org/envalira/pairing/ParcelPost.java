package org.envalira.pairing;

import java.net.HttpURLConnection;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.envalira.account.provider.GuardedPosts;
import org.envalira.complaint.CarriedComplaints;
import org.envalira.complaint.carried.Carriages;
import org.envalira.complaint.view.Reference;
import org.envalira.database.Installation;
import org.envalira.runtime.Jobs;
import org.envalira.runtime.Redacted;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;

/** Posts parcels to the peer's address until it has them. What is due is in the database, so an outage on either side loses nothing. */
@Service
@RequiredArgsConstructor
public class ParcelPost {
    public static final String PATH = "/parcels";

    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);
    private static final Duration AFTER_A_REFUSAL = Duration.ofMinutes(10);
    private static final Duration BEFORE_A_LETTER = Duration.ofDays(1);
    private static final Set<Integer> ABOUT_ONE_PARCEL = Set.of(409, 413, 422, 500);

    private final Pairings pairings;
    private final PairingRows rows;
    private final Parcels parcels;
    private final Carriages carriages;
    private final CarriedComplaints complaints;
    private final GuardedPosts posts;
    private final Installation installation;
    private final Clock clock;

    private boolean restoreNoted;
    private Instant pausedUntil = Instant.EPOCH;
    private Duration pause = Duration.ZERO;

    @Scheduled(fixedDelayString = "2s")
    public synchronized void run() {
        Pair pair = pairings.current().orElse(null);
        if (pair == null) {
            return;
        }
        // A restored copy may be only a trial, so it posts nothing until somebody says that it is the real one.
        boolean held = installation.isMailHeld();
        if (held && !restoreNoted) {
            rows.beginGeneration();
            carriages.all().forEach(complaint -> complaints.sendAgain(complaint, false));
        }
        restoreNoted = held;
        if (pair.direct() && !clock.instant().isBefore(pausedUntil)) {
            boolean reached = !held && postAll(pair);
            pause = reached || held ? Duration.ZERO : Collections.min(List.of(pause.plusSeconds(5), LONGEST_PAUSE));
            pausedUntil = clock.instant().plus(pause);
            Jobs.forEach(
                    carriages.dueBefore(clock.instant().minus(BEFORE_A_LETTER)),
                    "A letter could not be asked for",
                    due -> complaints.askForALetter(due, pair.peer()));
        }
    }

    /** False if the peer is not to be reached. */
    private boolean postAll(Pair pair) {
        try {
            PairingRows.Stored stored = rows.of(pair.administration()).orElseThrow();
            Parcels.Packed lists = parcels.packLists(pair);
            boolean listsDue = !lists.digest().equals(stored.listsDelivered());
            if (listsDue && !isTaken(post(pair, lists))) {
                return false;
            } else if (listsDue) {
                rows.listsDelivered(lists.digest());
            }
            List<Carriages.Due> waiting = carriages.due();
            for (Carriages.Due due : waiting) {
                if (!post(pair, due)) {
                    return false;
                }
            }
            if ((listsDue || !waiting.isEmpty() || stored.fault() != null)
                    && carriages.dueBefore(clock.instant()).isEmpty()) {
                rows.caughtUp();
            }
            return true;
        } catch (GuardedPosts.Unanswered unanswered) {
            rows.failed(String.valueOf(unanswered.getMessage()));
            return false;
        }
    }

    /** Nothing is sent for what the peer may not see: the moment of a parcel would tell of it. One that fails holds up no other. */
    private boolean post(Pair pair, Carriages.Due due) throws GuardedPosts.Unanswered {
        int status;
        try {
            Parcels.Packed packed = parcels.packToPost(pair, Reference.of(due.reference()));
            status = packed.digest().equals(due.delivered()) ? HttpURLConnection.HTTP_NO_CONTENT : post(pair, packed);
            if (isTaken(status)) {
                complaints.delivered(due, pair.peer(), packed.digest());
                return true;
            }
        } catch (RuntimeException failure) {
            LoggerFactory.getLogger(ParcelPost.class).error("A parcel could not be made", Redacted.of(failure));
            status = HttpURLConnection.HTTP_INTERNAL_ERROR;
        }
        if (ABOUT_ONE_PARCEL.contains(status)) {
            carriages.retryAt(due, clock.instant().plus(AFTER_A_REFUSAL));
        }
        return ABOUT_ONE_PARCEL.contains(status);
    }

    private int post(Pair pair, Parcels.Packed packed) throws GuardedPosts.Unanswered {
        URI address = URI.create(String.valueOf(pair.theirs().address())).resolve(PATH);
        int status = parcels.sealed(pair, packed, envelope -> posts.post(address, envelope.path(), envelope.size()));
        if (!isTaken(status)) {
            rows.failed(String.valueOf(status));
        }
        return status;
    }

    /** A proxy's own page may come with 200, so only the route's answer counts. */
    private static boolean isTaken(int status) {
        return status == HttpURLConnection.HTTP_NO_CONTENT;
    }
}

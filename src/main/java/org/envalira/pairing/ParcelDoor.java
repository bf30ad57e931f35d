package org.envalira.pairing;

import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Semaphore;
import lombok.RequiredArgsConstructor;
import org.envalira.directory.Actor;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;

/** Takes a parcel that anybody may have posted. Its header's signature is checked before its body is read. */
@Service
@RequiredArgsConstructor
public class ParcelDoor {
    private static final int MOST_REFUSALS_A_MINUTE = 30;
    private static final int MOST_PARCELS_A_MINUTE = 600;
    private static final int MOST_CALLERS = 10_000;

    /** What the caller is answered, with no word of why: it may be a stranger. */
    public enum Reception {
        TAKEN(204),
        NOT_THE_PEER(403),
        NOT_PAIRED(404),
        TOO_LARGE(413),
        REFUSED(422),
        TOO_MANY(429);

        private final int status;

        Reception(int status) {
            this.status = status;
        }

        public int status() {
            return status;
        }
    }

    private final Pairings pairings;
    private final Parcels parcels;
    private final Clock clock;
    private final Semaphore turns = new Semaphore(2);
    private final Map<String, Integer> counts = new HashMap<>();
    private long minute;

    /** The length is as the caller states it, and negative if it does not. */
    public Reception receive(String caller, long length, InputStream bytes) throws IOException {
        if (length > (Envelope.MOST_MEGABYTES + 1) * Upload.MEGABYTE) {
            return Reception.TOO_LARGE;
        }
        if (count(caller, 0) >= MOST_REFUSALS_A_MINUTE) {
            return Reception.TOO_MANY;
        }
        Pair pair = pairings.current().orElse(null);
        Envelope.Header header;
        try {
            header = pair == null ? null : Envelope.headerOf(pair, bytes);
        } catch (Refusal stranger) {
            header = null;
        }
        if (pair == null || header == null) {
            count(caller, 1);
            return pair == null ? Reception.NOT_PAIRED : Reception.NOT_THE_PEER;
        }
        // A parcel that was once sent can be sent again by whoever has a copy.
        if (count("", 1) > MOST_PARCELS_A_MINUTE || !turns.tryAcquire()) {
            return Reception.TOO_MANY;
        }
        try (Envelope envelope = new Envelope()) {
            parcels.take(Actor.ofPeer(pair.peer()), pair, envelope.open(pair, header, bytes));
            return Reception.TAKEN;
        } catch (Refusal refusal) {
            LoggerFactory.getLogger(ParcelDoor.class)
                    .warn("A parcel of the paired installation was refused: {}", refusal.getMessage());
            return Reception.REFUSED;
        } finally {
            turns.release();
        }
    }

    /** Within this minute. The parcels that are signed are counted together, under no name. */
    private synchronized int count(String caller, int more) {
        long now = Duration.ofMillis(clock.millis()).toMinutes();
        if (now != minute || counts.size() > MOST_CALLERS) {
            minute = now;
            counts.clear();
        }
        return counts.merge(caller, more, Integer::sum);
    }
}

package org.envalira.http.form;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.envalira.crypto.Digests;
import org.envalira.directory.Actor;
import org.envalira.files.Spool;
import org.envalira.input.Upload;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** A page's upload waits here for a while, so that a preview, a confirmation or a typing error does not mean sending it again. */
@Component
@RequiredArgsConstructor
class KeptUploads implements DisposableBean {
    private static final Duration KEPT_FOR = Duration.ofHours(1);
    private static final int MOST_EACH = 3;

    private record Kept(UUID account, List<Upload> uploads, List<Spool> spools, Instant at) {}

    private final Map<String, Kept> kept = new ConcurrentHashMap<>();
    private final Clock clock;

    /** New files replace those that the form had in the same field, and join those of its other fields. */
    synchronized String keep(Actor actor, String earlierName, List<Upload> uploads, List<Spool> spools) {
        List<Upload> allUploads = new ArrayList<>(uploads);
        List<Spool> allSpools = new ArrayList<>(spools);
        Set<String> fields = uploads.stream().map(Upload::field).collect(Collectors.toSet());
        Kept earlier = own(actor, earlierName)
                .filter(old -> !old.uploads().stream().map(Upload::field).allMatch(fields::contains))
                .orElse(null);
        if (earlier != null) {
            kept.remove(earlierName);
            for (int i = 0; i < earlier.spools().size(); i++) {
                if (fields.contains(earlier.uploads().get(i).field())) {
                    earlier.spools().get(i).close();
                } else {
                    allUploads.add(earlier.uploads().get(i));
                    allSpools.add(earlier.spools().get(i));
                }
            }
        }
        return keep(actor, allUploads, allSpools);
    }

    /** Gives the files a new name, or none if they are gone. */
    synchronized String move(Actor actor, String name, String joinedName, String field) {
        return own(actor, name)
                .map(old -> {
                    kept.remove(name);
                    return keep(
                            actor,
                            joinedName,
                            old.uploads().stream().map(file -> file.in(field)).toList(),
                            old.spools());
                })
                .orElse("");
    }

    private String keep(Actor actor, List<Upload> uploads, List<Spool> spools) {
        kept.entrySet().stream()
                .filter(old -> old.getValue().account().equals(actor.account()))
                .sorted(Map.Entry.comparingByValue(
                        Comparator.comparing(Kept::at).reversed()))
                .skip(MOST_EACH - 1)
                .map(Map.Entry::getKey)
                .toList()
                .forEach(this::drop);
        String name = Digests.newSecret();
        kept.put(name, new Kept(actor.account(), uploads, spools, clock.instant()));
        return name;
    }

    Optional<List<Upload>> find(Actor actor, String name) {
        return own(actor, name).map(Kept::uploads);
    }

    private Optional<Kept> own(Actor actor, String name) {
        return Optional.ofNullable(kept.get(name)).filter(own -> own.account().equals(actor.account()));
    }

    void drop(String name) {
        Optional.ofNullable(kept.remove(name)).ifPresent(old -> old.spools().forEach(Spool::close));
    }

    @Scheduled(fixedDelayString = "1m")
    void dropOld() {
        kept.forEach((name, upload) -> {
            if (upload.at().plus(KEPT_FOR).isBefore(clock.instant())) {
                drop(name);
            }
        });
    }

    @Override
    public void destroy() {
        kept.keySet().forEach(this::drop);
    }
}

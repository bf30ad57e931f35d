package org.envalira.testing;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Andorra Telecom complains, through STA and ANFR, of French operators. */
public abstract class Cast {
    public static final List<String> ORGANISATIONS =
            List.of("andorra-telecom", "sta", "anfr", "orange", "sfr", "free", "bouygues");

    protected final RunningApplication application;
    protected final Caller telecom;
    protected final Caller sta;
    protected final Caller anfr;
    protected final Caller orange;
    protected final Caller sfr;

    protected Cast() {
        this(RunningApplication.common());
    }

    protected Cast(RunningApplication application) {
        this.application = application;
        telecom = handler("andorra-telecom");
        sta = handler("sta");
        anfr = handler("anfr");
        orange = handler("orange");
        sfr = handler("sfr");
    }

    protected final Caller handler(String organisation) {
        return application.caller(organisation, "handler");
    }

    protected final Caller manager(String organisation) {
        return application.caller(organisation, "manager");
    }

    protected final Visitor visitor(String who) {
        return new Visitor(application).as(who);
    }

    /** A word that stands nowhere else. */
    public static String marker() {
        return "zq" + UUID.randomUUID().toString().replace("-", "").substring(0, 14);
    }

    protected final String day(int fromToday) {
        return LocalDate.now(application.bean(Clock.class)).plusDays(fromToday).toString();
    }

    protected final String reported(Object... fields) {
        return telecom.report(fields).expect(201).get("reference").asString();
    }

    protected final String notified(int daysAgo) {
        return sta.report("complainant", "andorra-telecom", "notifiedOn", day(-daysAgo))
                .expect(201)
                .get("reference")
                .asString();
    }

    protected final String investigating(String reference, String... operators) {
        sta.step(reference, "forward").has(200);
        anfr.step(reference, "acknowledge").has(200);
        Arrays.stream(operators)
                .forEach(operator -> anfr.step(reference, "name-operator", "operator", operator)
                        .has(200));
        return reference;
    }

    protected final List<String> whoReads(String entry) {
        return ORGANISATIONS.stream()
                .filter(code -> handler(code).get(entry).status() == 200)
                .toList();
    }

    /** Runs the tasks at the same moment. */
    public static <T> List<T> atOnce(int times, Callable<T> task) throws InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(times);
        try {
            return pool.invokeAll(Collections.nCopies(times, task)).stream()
                    .map(Cast::resultOf)
                    .toList();
        } finally {
            pool.shutdown();
        }
    }

    private static <T> T resultOf(Future<T> done) {
        try {
            return done.get();
        } catch (InterruptedException | ExecutionException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** Gives the path of the complainant's new site check, which named operators may read. */
    protected final String measured(String reference, String day, Drives.Heard... cells) {
        return Caller.pathOf(telecom.upload(
                "/complaints/" + reference + "/site-checks",
                "drive.csv",
                Drives.log(day, cells),
                "consentInAdvance",
                true,
                "shareOriginal",
                true));
    }

    /** Forwards the complaint, and names the operators, with one entry. */
    protected final void accuse(String reference, String entry, String... operators) {
        sta.step(reference, "forward", "entries", List.of(idOf(entry))).has(200);
        anfr.step(reference, "acknowledge").has(200);
        anfr.step(reference, "name-operator", "operators", operators, "entries", List.of(idOf(entry)))
                .has(200);
    }

    public static String idOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}

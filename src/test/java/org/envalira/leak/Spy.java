package org.envalira.leak;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.envalira.testing.Answer;
import org.envalira.testing.Caller;
import org.envalira.testing.RunningApplication;
import org.envalira.testing.Visitor;

/** One role of one organisation, calling whatever it is given: with a token in the API, signed in on the pages. */
final class Spy {
    private static final Pattern CHANGING =
            Pattern.compile("name=\"(_csrf|stamp)\" value=\"[^\"]*\"|\\d\\d:\\d\\d(:[\\d.]+)?");

    /** Whose rights it has. */
    String organisation;

    private final String name;
    private final Plantation plantation;
    private Caller api;
    private final Visitor visitor;
    private Visitor.OpenForm form;

    /** With no organisation, the system administrator; with no role either, someone signed out. */
    Spy(RunningApplication application, Plantation plantation, String organisation, String role) {
        this.plantation = plantation;
        this.organisation = organisation;
        name = (role + " " + organisation).strip();
        api = new Caller(
                application.address(),
                Map.of("Authorization", "Bearer demo-" + (organisation.isEmpty() ? "" : organisation + "-") + role));
        visitor = role.isEmpty() ? new Visitor(application) : new Visitor(application).as(name);
        form = visitor.form("/accessibility");
    }

    /** From now on it records a letter of the writer's. */
    Spy recording(String writer, String day) {
        organisation = writer;
        api = api.with("Letter-From", writer).with("Letter-Date", day);
        visitor.form("/correspondence")
                .post("letterFrom", writer, "letterOn", day)
                .has(303);
        form = visitor.form("/contacts");
        return this;
    }

    /** A manager tries every id. The others have no right that a manager lacks, and try one of each kind: a hidden one, if there is one. */
    List<Plantation.Thing> things() {
        return name.startsWith("manager")
                ? plantation.things
                : List.copyOf(plantation.things.stream()
                        .collect(Collectors.toMap(
                                Plantation.Thing::folder,
                                thing -> thing,
                                (first, next) -> first.knownTo().contains(organisation) ? next : first))
                        .values());
    }

    /** All that it learns, but for what differs from one call to the next. */
    String hear(Route route, String path) {
        Answer answer =
                route.isRead() ? (path.startsWith("/api/") ? api.get(path) : visitor.get(path)) : write(route, path);
        return CHANGING.matcher(answer.status() + " " + answer.header("Location") + " "
                        + answer.header("Content-Disposition") + "\n" + answer.words())
                .replaceAll("");
    }

    private Answer write(Route route, String path) {
        Object[] fields = Bodies.fields(route, organisation, path, plantation);
        boolean page = !path.startsWith("/api/");
        return Bodies.file(path)
                .map(file -> page
                        ? form.uploadTo(
                                path,
                                file.getKey(),
                                file.getValue().getBytes(UTF_8),
                                Stream.concat(
                                                Stream.of("consentInAdvance", "false"),
                                                route.parameters().stream()
                                                        .limit(1)
                                                        .flatMap(one -> Arrays.stream(one.split("="))))
                                        .toArray())
                        : api.upload(path, file.getKey(), file.getValue().getBytes(UTF_8)))
                .orElseGet(() -> page
                        ? form.postTo(
                                path,
                                Arrays.stream(fields)
                                        .map(value -> value instanceof List ? "" : value)
                                        .toArray())
                        : api.call(route.method(), path, fields));
    }

    @Override
    public String toString() {
        return name.isEmpty() ? "signed out" : name.endsWith(organisation) ? name : name + " for " + organisation;
    }
}

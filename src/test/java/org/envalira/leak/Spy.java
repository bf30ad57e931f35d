package org.envalira.leak;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.envalira.testing.Answer;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.RunningApplication;
import org.envalira.testing.Visitor;

/** One role of one organisation, calling whatever it is given: with a token in the API, signed in on the pages. */
final class Spy {
    private static final Pattern CHANGING =
            Pattern.compile("name=\"(_csrf|stamp)\" value=\"[^\"]*\"|\\d\\d:\\d\\d(:[\\d.]+)?");

    final String organisation;
    private final String name;
    private final Caller api;
    private final Visitor visitor;
    private final Visitor.OpenForm form;

    /** With no organisation, the system administrator; with no role either, someone signed out. */
    Spy(RunningApplication application, String organisation, String role) {
        this.organisation = organisation;
        name = (role + " " + organisation).strip();
        api = new Caller(
                application.address(),
                Map.of("Authorization", "Bearer demo-" + (organisation.isEmpty() ? "" : organisation + "-") + role));
        visitor = role.isEmpty() ? new Visitor(application) : new Visitor(application).as(name);
        form = visitor.form("/accessibility");
    }

    static List<Spy> all(RunningApplication application) {
        return Stream.concat(
                        Stream.of(new Spy(application, "", ""), new Spy(application, "", "system")),
                        Cast.ORGANISATIONS.stream()
                                .flatMap(code -> Stream.of("viewer", "handler", "manager")
                                        .map(role -> new Spy(application, code, role))))
                .toList();
    }

    /** All that it learns, but for what differs from one call to the next. */
    String hear(Route route, String path) {
        Answer answer = path.startsWith("/api/")
                ? api.call(route.method(), path)
                : route.isRead()
                        ? visitor.get(path)
                        : form.postTo(
                                path,
                                route.parameters().stream()
                                        .flatMap(parameter -> Arrays.stream((parameter + "=x").split("="))
                                                .limit(2))
                                        .toArray());
        return CHANGING.matcher(answer.status() + " " + answer.header("Location") + " "
                        + answer.header("Content-Disposition") + "\n" + answer.words())
                .replaceAll("");
    }

    @Override
    public String toString() {
        return name.isEmpty() ? "signed out" : name;
    }
}

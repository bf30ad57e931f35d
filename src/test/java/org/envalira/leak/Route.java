package org.envalira.leak;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.envalira.http.Access;
import org.envalira.http.security.LetterRecording;
import org.envalira.testing.RunningApplication;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** A method and a path that Spring has mapped, with the values that choose among its handlers. */
record Route(String method, String pattern, List<String> parameters, boolean casework) {
    private static final Pattern VARIABLE = Pattern.compile("\\{(\\w+)(?::([^}]+))?}");

    /** None changes anybody's rights, or ends a complaint. */
    private static final Map<String, List<String>> WORDS = Map.of(
            "step",
            List.of("reply", "escalate"),
            "type",
            List.of("csv", "kml", "geojson"),
            "organisation",
            List.of("free"),
            "code",
            List.of("orange"),
            "operator",
            List.of("unknown"),
            "answer",
            List.of("accept"),
            "move",
            List.of("refuse"),
            "secret",
            List.of("unknown"));

    /** A path, and the thing that it names, if any. */
    record Call(String path, Plantation.Thing thing) {
        /** The same call for a thing that does not exist. */
        String missingId() {
            return thing.folder().equals("complaints") ? "AD-1999-000000" : new UUID(0, 0).toString();
        }
    }

    /** Reads come first; what takes a thing away comes after the routes that need it; and signing out comes last. */
    static List<Route> all(RunningApplication application) {
        return application
                .context()
                .getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class)
                .getHandlerMethods()
                .entrySet()
                .stream()
                .flatMap(handled -> of(
                        handled.getKey(), Access.Kind.of(handled.getValue()).equals(Optional.of(Access.Kind.CASEWORK))))
                .sorted(Comparator.comparing((Route route) -> !route.isRead())
                        .thenComparing(route -> route.pattern.equals("/sign-out"))
                        .thenComparing(route -> route.method.equals("DELETE") || route.pattern.endsWith("/remove"))
                        .thenComparing(Route::toString))
                .toList();
    }

    private static Stream<Route> of(RequestMappingInfo mapping, boolean casework) {
        List<String> parameters = mapping.getParamsCondition().getExpressions().stream()
                .map(Object::toString)
                .toList();
        Set<RequestMethod> methods = mapping.getMethodsCondition().isEmpty()
                ? Set.of(RequestMethod.GET)
                : mapping.getMethodsCondition().getMethods();
        return mapping.getPatternValues().stream()
                .flatMap(pattern ->
                        methods.stream().map(method -> new Route(method.name(), pattern, parameters, casework)));
    }

    boolean isCalledByLetter() {
        return casework && (pattern.startsWith("/api/") || LetterRecording.isRecordedOn(pattern));
    }

    boolean isRead() {
        return method.equals("GET");
    }

    /** A variable that is not known here gets every id that there is, so a new route is covered as it stands. */
    List<Call> calls(List<Plantation.Thing> things) {
        List<Call> calls = new ArrayList<>(fill(new Call(pattern, null), things));
        if (isRead() && casework && !pattern.contains("{")) {
            things.stream()
                    .filter(thing -> thing.folder().equals("complaints"))
                    .limit(1)
                    .forEach(thing ->
                            calls.add(new Call(pattern + "?again=" + thing.id() + "&complaint=" + thing.id(), thing)));
        }
        if (isRead() && Set.of("/prediction", "/coordinations/new").contains(pattern)) {
            Map.of("stations", "?registered=", "coordinations", "?coordination=", "entries", "?listed=0&entry=")
                    .forEach((folder, query) -> things.stream()
                            .filter(thing -> thing.folder().equals(folder))
                            .limit(8)
                            .forEach(thing -> calls.add(new Call(pattern + query + thing.id(), thing))));
        }
        return calls;
    }

    private static List<Call> fill(Call call, List<Plantation.Thing> things) {
        Matcher variable = VARIABLE.matcher(call.path());
        if (!variable.find()) {
            return List.of(call);
        }
        String before = call.path().substring(0, variable.start());
        String after = call.path().substring(variable.end());
        List<String> words =
                variable.group(2) != null ? List.of(variable.group(2).split("\\|")) : WORDS.get(variable.group(1));
        List<Plantation.Thing> fitting = things.stream()
                .filter(thing -> before.replace("/members/", "/accounts/")
                        .replace("/factors/", "/credentials/")
                        .endsWith("/" + thing.folder() + "/"))
                .toList();
        Stream<Call> filled = words != null
                ? words.stream().map(word -> new Call(before + word + after, call.thing()))
                : (fitting.isEmpty() ? things : fitting)
                        .stream().map(thing -> new Call(before + thing.id() + after, thing));
        return filled.flatMap(next -> fill(next, things).stream()).toList();
    }
}

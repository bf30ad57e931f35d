package org.envalira.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Someone on the pages, without a browser: cookies are kept, and a form is posted with its page's hidden fields. */
public final class Visitor {
    private static final Pattern HIDDEN = Pattern.compile("name=\"(_csrf|stamp|seen|kept)\" value=\"([^\"]*)\"");

    private final String address;
    private final Map<String, String> cookies = new ConcurrentHashMap<>();

    public Visitor(RunningApplication application) {
        this(application.address());
    }

    public Visitor(String address) {
        this.address = address;
    }

    /** The same browser, sent to another instance. */
    public Visitor at(String other) {
        Visitor moved = new Visitor(other);
        moved.cookies.putAll(cookies);
        return moved;
    }

    /** In the demo, such as "handler anfr". */
    public Visitor as(String who) {
        form("/sign-in").postTo("/demo/sign-in", "as", who).has(303);
        return this;
    }

    public Answer signIn(String email, String password) {
        return form("/sign-in").post("email", email, "password", password);
    }

    public void forget(String cookie) {
        cookies.remove(cookie);
    }

    public Answer get(String path) {
        return remember(caller().get(path));
    }

    public Caller caller() {
        return new Caller(
                address,
                Map.of(
                        "Cookie",
                        cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; "))));
    }

    private Answer remember(Answer answer) {
        answer.headers().allValues("Set-Cookie").stream()
                .map(cookie -> cookie.split("[=;]", -1))
                .forEach(cookie -> cookies.put(cookie[0], cookie[1]));
        return answer;
    }

    public OpenForm form(String path) {
        return formIn(get(path).has(200), path);
    }

    public OpenForm formIn(Answer page, String path) {
        Map<String, Object> hidden = new HashMap<>();
        HIDDEN.matcher(page.text()).results().forEach(field -> hidden.put(field.group(1), field.group(2)));
        return new OpenForm(path, hidden);
    }

    /** A page that stays open, however old it gets. */
    public final class OpenForm {
        private final String path;
        private final Map<String, Object> hidden;

        private OpenForm(String path, Map<String, Object> hidden) {
            this.path = path;
            this.hidden = hidden;
        }

        public Map<String, Object> hidden() {
            return hidden;
        }

        public Answer post(Object... fields) {
            return postTo(path, fields);
        }

        public Answer postTo(String target, Object... fields) {
            String body = values(fields).entrySet().stream()
                    .map(field -> field.getKey() + "="
                            + URLEncoder.encode(field.getValue().toString(), UTF_8))
                    .collect(Collectors.joining("&"));
            return remember(caller().send("POST", target, "application/x-www-form-urlencoded", body.getBytes(UTF_8)));
        }

        public Answer upload(String name, byte[] content, Object... fields) {
            return uploadTo(path, name, content, fields);
        }

        public Answer uploadTo(String target, String name, byte[] content, Object... fields) {
            return remember(caller().upload(
                            target,
                            name,
                            content,
                            values(fields).entrySet().stream()
                                    .flatMap(field -> Stream.of(field.getKey(), field.getValue()))
                                    .toArray()));
        }

        private Map<String, Object> values(Object... fields) {
            Map<String, Object> values = new HashMap<>(hidden);
            values.putAll(Caller.fields(fields));
            return values;
        }
    }
}

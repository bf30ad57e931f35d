package org.envalira.testing;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Speaks HTTP as one account. Fields are given as name, value, name, value. */
public record Caller(String base, Map<String, String> headers) {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public Caller with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Caller(base, more);
    }

    public Answer send(String method, String path, String type, byte[] body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(base + path))
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                .header("Content-Type", type);
        headers.forEach(request::header);
        try {
            HttpResponse<byte[]> response = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            return new Answer(response.statusCode(), response.headers(), response.body());
        } catch (IOException | InterruptedException failure) {
            throw new IllegalStateException(method + " " + path, failure);
        }
    }

    public static Map<String, Object> fields(Object... pairs) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            fields.put((String) pairs[i], pairs[i + 1]);
        }
        return fields;
    }

    public Answer call(String method, String path, Object... fields) {
        return send(method, path, "application/json", JsonMapper.shared().writeValueAsBytes(fields(fields)));
    }

    public Answer get(String path) {
        return send("GET", path, "text/plain", new byte[0]);
    }

    public Answer post(String path, Object... fields) {
        return call("POST", path, fields);
    }

    public JsonNode items(String path) {
        return get(path + (path.contains("?") ? "&" : "?") + "size=200")
                .expect(200)
                .get("items");
    }

    public Answer upload(String path, String name, byte[] content, Object... fields) {
        MultipartBody body = new MultipartBody();
        fields(fields)
                .forEach((field, value) ->
                        (value instanceof List<?> all ? all : List.of(value)).forEach(each -> body.field(field, each)));
        return body.file(name, content).post(this, path);
    }

    public Answer report(Object... fields) {
        Object[] usual = {
            "title",
            "Overspill",
            "description",
            "Phones leave our network.",
            "harm",
            "interference",
            "technology",
            "lte",
            "place",
            "Pas de la Casa"
        };
        return post(
                "/complaints",
                Stream.concat(Arrays.stream(usual), Arrays.stream(fields)).toArray());
    }

    public Answer step(String reference, String step, Object... fields) {
        return post("/complaints/" + reference + "/steps/" + step, fields);
    }

    public JsonNode complaint(String reference) {
        return get("/complaints/" + reference).expect(200);
    }

    public JsonNode entries(String reference) {
        return items("/complaints/" + reference + "/entries");
    }

    /** Gives the new entry's path. */
    public String note(String reference, String text, String... readers) {
        return pathOf(post(
                "/complaints/" + reference + "/notes", "text", text, "readers", readers.length == 0 ? null : readers));
    }

    public static String pathOf(Answer added) {
        return "/entries/" + added.expect(201).get("id").asString();
    }

    public List<String> tasks(String reference) {
        return Json.column(complaint(reference).get("tasks"), "kind");
    }
}

package org.envalira.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What the server said. */
public record Answer(int status, java.net.http.HttpHeaders headers, byte[] body) {
    public String text() {
        return new String(body, UTF_8);
    }

    public String header(String name) {
        return headers.firstValue(name).orElse("");
    }

    public JsonNode json() {
        return JsonMapper.shared().readTree(body);
    }

    public Answer has(int expected) {
        assertThat(status).as("the status of %s", text()).isEqualTo(expected);
        return this;
    }

    public JsonNode expect(int expected) {
        return has(expected).json();
    }

    /** The fields that a 422 names. */
    public List<String> faults() {
        return Json.column(expect(422).get("errors"), "field");
    }
}

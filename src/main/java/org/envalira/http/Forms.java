package org.envalira.http;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.envalira.directory.Actor;
import org.envalira.input.Form;
import org.envalira.input.Refusal;
import org.envalira.vault.Digests;
import org.envalira.vault.Spool;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Makes one Form of a request's values, whether they come as a query, a posted form, multipart or JSON. */
@Component
public class Forms {
    /** The field by which a page names an upload that is being kept. */
    public static final String KEPT = "kept";

    private static final int MOST_JSON_BYTES = 1 << 20;
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    /**
     * A request's form, and what befell it.
     *
     * @param fingerprint the same for two requests that ask the same
     * @param restored whether it is a draft from before a sign-in
     */
    public record Received(
            Form form,
            String fingerprint,
            boolean restored,
            @Nullable Refusal refusal) {}

    private final KeptUploads uploads;

    Forms(KeptUploads uploads) {
        this.uploads = uploads;
    }

    public Received of(HttpServletRequest request) {
        if (request.getAttribute(Received.class.getName()) instanceof Received known) {
            return known;
        }
        return remember(request, receive(request));
    }

    /** For showing the form again: the same values and upload, without the faults that reading them noted. */
    public void refused(HttpServletRequest request, @Nullable Refusal refusal) {
        Form typed = of(request).form();
        remember(
                request,
                new Received(
                        new Form(typed.typed()).withUpload(typed.hasUpload() ? typed.upload() : null),
                        "",
                        false,
                        refusal));
    }

    void done(HttpServletRequest request) {
        uploads.drop(of(request).form().value(KEPT));
    }

    private static Received remember(HttpServletRequest request, Received received) {
        request.setAttribute(Received.class.getName(), received);
        return received;
    }

    private Received receive(HttpServletRequest request) {
        boolean api = Requests.isApi(request);
        Optional<Draft> draft = api ? Optional.empty() : Draft.take(request);
        Form form = new Form(draft.map(Draft::typed).orElseGet(() -> parameters(request)));
        Multipart.of(request).ifPresent(multipart -> multipart.fill(form));
        if (api && Multipart.of(request).isEmpty()) {
            readJson(request, form);
        }
        String fingerprint = Digests.of(
                Requests.path(request),
                new TreeMap<>(form.typed()),
                form.hasUpload() ? form.upload().name() + form.upload().size() : null);
        Requests.actor().filter(actor -> !api).ifPresent(actor -> keepUpload(request, actor, form));
        return new Received(form, fingerprint, draft.isPresent(), null);
    }

    static Map<String, List<String>> parameters(HttpServletRequest request) {
        Map<String, List<String>> typed = new LinkedHashMap<>();
        try {
            request.getParameterMap().forEach((field, values) -> typed.put(field, List.of(values)));
        } catch (IllegalStateException unreadable) {
            // The page that says so asks for the values too, and must not fail in turn.
            if (request.getAttribute(Failures.ANSWERING) == null) {
                throw unreadable;
            }
        }
        return typed;
    }

    private void keepUpload(HttpServletRequest request, Actor actor, Form form) {
        Optional<Spool> fresh = Multipart.of(request).flatMap(Multipart::takeSpool);
        if (fresh.isPresent()) {
            form.with(KEPT, uploads.keep(actor, form.upload(), fresh.get()));
        } else if (!form.hasUpload()) {
            form.withUpload(uploads.find(actor, form.value(KEPT)).orElse(null));
        }
    }

    /** A body that cannot be read is a fault like any other, so that 404, 403 and 409 still come before it. */
    private static void readJson(HttpServletRequest request, Form form) {
        try {
            byte[] body = request.getInputStream().readNBytes(MOST_JSON_BYTES + 1);
            if (body.length > MOST_JSON_BYTES) {
                form.tooLarge("body", "request.too-large", 1);
                return;
            }
            JsonNode json = JSON.readTree(body);
            if (!json.isObject() && !json.isMissingNode()) {
                form.fault("body", "request.not-an-object");
            }
            json.properties().forEach(field -> readValue(form, field.getKey(), field.getValue()));
        } catch (JacksonException malformed) {
            form.fault("body", "request.not-json", String.valueOf(malformed.getOriginalMessage()));
        } catch (IOException broken) {
            form.fault("body", "request.broken-upload");
        }
    }

    private static void readValue(Form form, String field, JsonNode value) {
        List<JsonNode> values = value.isArray() ? value.valueStream().toList() : List.of(value);
        if (values.stream().anyMatch(JsonNode::isContainer)) {
            form.fault(field, "request.nested");
        } else if (!value.isNull()) {
            form.with(
                    field,
                    values.stream()
                            .filter(each -> !each.isNull())
                            .map(JsonNode::asString)
                            .toList());
        }
    }
}

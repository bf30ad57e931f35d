package org.envalira.http.form;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.account.SavedDrafts;
import org.envalira.crypto.Digests;
import org.envalira.directory.Actor;
import org.envalira.files.Spool;
import org.envalira.http.Draft;
import org.envalira.http.FormStamp;
import org.envalira.http.Operation;
import org.envalira.http.Requests;
import org.envalira.http.idempotency.ReadsFiles;
import org.envalira.input.Form;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerMapping;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Makes one Form of a request's values, whether they come as a query, a posted form, multipart or JSON. */
@Component
@RequiredArgsConstructor
public class Forms {
    /** The field by which a page names an upload that is being kept. */
    public static final String KEPT = "kept";

    /** The field by which a page names its draft. */
    public static final String DRAFT = "draft";

    /** The field by which a page names the upload whose preview it shows. */
    private static final String PREVIEWED = "previewedFile";

    private static final int MOST_JSON_BYTES = 1 << 20;
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    /**
     * A request's form, with its refusal if it has been refused.
     *
     * @param fingerprint the same for two requests that ask the same; it reads their files whole
     * @param restored whether it is a draft from before a sign-in
     * @param draftOf when the draft that it was filled from was saved
     */
    public record Received(
            Form form,
            Supplier<String> fingerprint,
            boolean restored,
            @Nullable Instant draftOf,
            @Nullable Refusal refusal) {}

    private final KeptUploads uploads;
    private final SavedDrafts drafts;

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
                new Received(new Form(typed.typed()).withUploads(typed.uploads()), () -> "", false, null, refusal));
    }

    /** The form has done its work, so its files and its draft can go. */
    public void done(HttpServletRequest request) {
        Form form = of(request).form();
        uploads.drop(form.value(KEPT));
        Requests.actor()
                .filter(actor -> form.has(DRAFT))
                .ifPresent(actor -> drafts.sent(actor, form.value(DRAFT), form.value(FormStamp.FIELD)));
    }

    /** Lets the form's files outlast this request, as those of another field of a draft, beside that draft's own. Gives the name of them all. */
    public String handOn(Actor actor, Form form, String field, String keptByDraft) {
        return uploads.move(actor, form.value(KEPT), keptByDraft, field);
    }

    private static Received remember(HttpServletRequest request, Received received) {
        request.setAttribute(Received.class.getName(), received);
        return received;
    }

    private Received receive(HttpServletRequest request) {
        boolean api = Requests.isApi(request);
        Optional<Draft> draft = api ? Optional.empty() : Draft.take(request);
        Form form = new Form(draft.map(Draft::typed).orElseGet(() -> Requests.parameters(request)));
        Multipart.of(request).ifPresent(multipart -> multipart.fill(form));
        Instant draftOf = draft.isPresent() ? null : fillFromDraft(request, form);
        Optional<Operation> operation =
                Operation.of(request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE));
        List<String> nestable = operation.stream()
                .flatMap(route -> route.fields().stream())
                .filter(Operation.Field::isNested)
                .map(Operation.Field::name)
                .toList();
        Set<String> nested = api && Multipart.of(request).isEmpty() ? readJson(request, form, nestable) : Set.of();
        Supplier<String> fingerprint = fingerprint(request, form);
        operation.ifPresent(route -> {
            List<String> fields =
                    route.fields().stream().map(Operation.Field::name).toList();
            form.sentByProgram(fields, nested);
            if (!form.uploads().stream().map(Upload::field).allMatch(fields::contains)) {
                form.fault("file", fields.contains(Upload.FILE) ? "request.file-elsewhere" : "request.no-file");
            }
        });
        Requests.actor().filter(actor -> !api).ifPresent(actor -> keepUploads(request, actor, form));
        if (!api && savesAnotherFile(request, form)) {
            form.fault("file", "file.not-previewed");
        }
        return new Received(form, fingerprint, draft.isPresent(), draftOf, null);
    }

    /** A page with a preview still lets one choose a file. A route that saves nothing may read that one. */
    private static boolean savesAnotherFile(HttpServletRequest request, Form form) {
        return form.has(PREVIEWED)
                && !form.value(PREVIEWED).equals(form.value(KEPT))
                && request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE) instanceof HandlerMethod route
                && route.hasMethodAnnotation(ReadsFiles.class);
    }

    private @Nullable Instant fillFromDraft(HttpServletRequest request, Form form) {
        KeepsDraft keeps =
                request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE) instanceof HandlerMethod route
                        ? route.getMethodAnnotation(KeepsDraft.class)
                        : null;
        Actor actor = Requests.actor().orElse(null);
        if (keeps == null || actor == null) {
            return null;
        }
        String page = Requests.path(request)
                + keeps.value()
                + Stream.of("again", "corrects", "check")
                        .filter(field -> !form.value(field).isEmpty())
                        .limit(1)
                        .map(field -> "?" + field + "=" + URLEncoder.encode(form.value(field), UTF_8))
                        .collect(Collectors.joining());
        Optional<SavedDrafts.Saved> saved = drafts.find(actor, page);
        saved.ifPresent(found -> form.defaults(new Form(found.typed())));
        form.with(DRAFT, page);
        return saved.map(SavedDrafts.Saved::at).orElse(null);
    }

    /** Of the request as it came, before any default is filled in. */
    private static Supplier<String> fingerprint(HttpServletRequest request, Form form) {
        String values = new TreeMap<>(form.typed()).toString();
        List<Upload> files = form.uploads();
        return () -> {
            List<String> more = Stream.concat(
                            files.stream()
                                    .map(file -> Digests.of(
                                            file.field().equals(Upload.FILE)
                                                    ? file.name()
                                                    : file.field() + "/" + file.name(),
                                            file.sha256())),
                            Requests.actor()
                                    .filter(actor -> actor.letter() != null)
                                    .map(writer -> writer.code() + " " + writer.letterOn())
                                    .stream())
                    .toList();
            return Digests.of(Requests.path(request), values, more.isEmpty() ? null : more);
        };
    }

    private void keepUploads(HttpServletRequest request, Actor actor, Form form) {
        List<Spool> fresh = Multipart.of(request).map(Multipart::takeSpools).orElse(List.of());
        if (!fresh.isEmpty()) {
            form.with(KEPT, uploads.keep(actor, form.value(KEPT), form.uploads(), fresh));
            uploads.find(actor, form.value(KEPT)).ifPresent(form::withUploads);
        } else if (!form.hasUpload() && !form.value(KEPT).isEmpty()) {
            uploads.find(actor, form.value(KEPT)).ifPresent(form::withUploads);
            // A page that only shows the form says so beside the field.
            if (!form.hasUpload() && request.getMethod().equals("POST")) {
                form.fault("file", "file.no-longer-kept");
            }
        }
    }

    /**
     * Gives the names whose values are nested, which a form cannot hold. A body that cannot be read is a fault like any
     * other, so that 404, 403 and 409 still come before it.
     */
    private static Set<String> readJson(HttpServletRequest request, Form form, List<String> nestable) {
        try {
            byte[] body = request.getInputStream().readNBytes(MOST_JSON_BYTES + 1);
            if (body.length > MOST_JSON_BYTES) {
                form.tooLarge("body", "request.too-large", 1);
                return Set.of();
            }
            JsonNode json = JSON.readTree(body);
            if (!json.isObject() && !json.isMissingNode()) {
                form.fault("body", "request.not-an-object");
            }
            return JsonValues.fill(form, json, nestable);
        } catch (JacksonException malformed) {
            form.fault("body", "request.not-json", String.valueOf(malformed.getOriginalMessage()));
        } catch (IOException broken) {
            form.fault("body", "request.broken-upload");
        }
        return Set.of();
    }
}

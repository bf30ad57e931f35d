package org.envalira.web.complaint;

import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.account.SavedDrafts;
import org.envalira.complaint.EntryQueries;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.directory.Actor;
import org.envalira.http.form.Forms;
import org.envalira.input.Form;
import org.envalira.input.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Drafts whose form has gone while they were being written: the complaint was merged or ended, or somebody took the step. */
@Component
@RequiredArgsConstructor
public class StrandedDrafts {

    private static final String TEXT = "text";
    private static final List<String> ENTRY_FORMS = List.of("/notes", "/attachments");

    /**
     * One such draft.
     *
     * @param page that it was written on
     * @param goesOnAt the form of this complaint that can take it; null once the complaint has ended
     */
    public record Stranded(String page, @Nullable String goesOnAt, Form typed, Instant at) {

        public String text() {
            return typed.value(TEXT);
        }

        public boolean hasFiles() {
            return !typed.value(Forms.KEPT).isEmpty();
        }
    }

    private final SavedDrafts drafts;

    List<Stranded> of(Actor actor, EntryQueries.Whole whole) {
        if (!actor.isHandler()) {
            return List.of();
        }
        Map<String, String> closed = closedForms(whole);
        String base = pageOf(whole.complaint().reference());
        boolean open = whole.complaint().summary().state().isOpen();
        return drafts.among(actor, List.copyOf(closed.keySet())).stream()
                .flatMap(page -> drafts.find(actor, page).stream()
                        .map(saved -> new Stranded(
                                page, open ? base + closed.get(page) : null, new Form(saved.typed()), saved.at())))
                .filter(draft -> !draft.text().isEmpty() || draft.hasFiles())
                .toList();
    }

    /** Each form that can no longer be opened, with the one that is nearest to it. */
    private static Map<String, String> closedForms(EntryQueries.Whole whole) {
        ComplaintView view = whole.complaint();
        Map<String, String> closed = new LinkedHashMap<>();
        Stream.concat(
                        Stream.of(view.reference()),
                        whole.entries().stream().flatMap(entry -> Stream.ofNullable(entry.mergedFrom())))
                .distinct()
                .forEach(reference -> {
                    boolean ended = !reference.equals(view.reference())
                            || !view.summary().state().isOpen();
                    Arrays.stream(Step.values())
                            .filter(step -> !reference.equals(view.reference())
                                    || !view.steps().contains(step))
                            .forEach(step -> closed.put(pageOf(reference) + "/steps/" + step.code(), "/notes"));
                    if (ended || !view.summary().turn().escalationToAcknowledge()) {
                        closed.put(pageOf(reference) + "/plan", "/notes");
                    }
                    if (ended) {
                        Stream.concat(ENTRY_FORMS.stream(), correctionForms(whole))
                                .forEach(form -> closed.put(pageOf(reference) + form, form));
                    }
                });
        return closed;
    }

    private static Stream<String> correctionForms(EntryQueries.Whole whole) {
        return whole.entries().stream()
                .filter(entry -> entry.canBeCorrected()
                        && ENTRY_FORMS.contains("/" + entry.kind().code() + "s"))
                .map(entry -> "/" + entry.kind().code() + "s?corrects=" + entry.id());
    }

    /** It joins the draft that is there. Where both have files, its own wait until those have been sent. Gives the form's page. */
    String carryOn(Actor actor, Stranded draft, String stamp) {
        String page = draft.goesOnAt();
        if (page == null) {
            throw Refusal.conflict("draft.nowhere-to-go");
        }
        Form there =
                new Form(drafts.find(actor, page).map(SavedDrafts.Saved::typed).orElse(Map.of()));
        boolean filesWait = draft.hasFiles() && !there.value(Forms.KEPT).isEmpty();
        String text = (there.value(TEXT) + "\n\n" + draft.text()).strip();
        if (draft.hasFiles() && !filesWait) {
            there.with(Forms.KEPT, draft.typed().value(Forms.KEPT));
        }
        drafts.save(
                actor,
                page,
                stamp,
                there.defaults(draft.typed()).with(TEXT, text).typed());
        if (filesWait) {
            drafts.save(actor, draft.page(), stamp, draft.typed().with(TEXT, "").typed());
        } else {
            drafts.sent(actor, draft.page(), stamp);
        }
        return page;
    }

    void discard(Actor actor, Stranded draft, String stamp) {
        drafts.sent(actor, draft.page(), stamp);
    }

    private static String pageOf(String reference) {
        return "/complaints/" + reference;
    }
}

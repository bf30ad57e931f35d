package org.envalira.web;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.envalira.account.SavedDrafts;
import org.envalira.directory.Actor;
import org.envalira.http.Access;
import org.envalira.http.FormStamp;
import org.envalira.http.Redirect;
import org.envalira.http.Requests;
import org.envalira.http.form.Forms;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.input.Form;
import org.envalira.input.Refusal;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;

/** Where a form sends itself while it is being filled in, or when its writer stops for now. */
@Controller
@Access(Access.Kind.CASEWORK)
@RequestMapping("/drafts")
@SkipIdempotency
@RequiredArgsConstructor
class DraftPages {
    private static final Set<String> NOT_TYPED = Set.of("_csrf", FormStamp.FIELD, Forms.DRAFT, "do");

    private final SavedDrafts drafts;

    @PostMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void save(Actor actor, Form form) {
        String stamp = FormStamp.of(form);
        // Somebody else may have signed in, in another tab.
        if (!FormStamp.isOf(stamp, actor)) {
            throw Refusal.missing();
        }
        Map<String, List<String>> typed = new LinkedHashMap<>(form.typed());
        typed.keySet().removeAll(NOT_TYPED);
        drafts.save(actor, form.value(Forms.DRAFT), stamp, typed);
    }

    @PostMapping(params = "do=keep")
    Redirect keep(Actor actor, Form form) {
        save(actor, form);
        String page = Requests.localOrHome(form.value(Forms.DRAFT));
        // With these, the redirect would count the form as sent.
        form.removeAll(Forms.DRAFT);
        form.removeAll(Forms.KEPT);
        return Redirect.at(page, "draft.kept", SavedDrafts.KEPT_DAYS);
    }

    /** A redirect ends its form's draft. */
    @PostMapping(params = "do=discard")
    Redirect discard(Form form) {
        return Redirect.at(Requests.localOrHome(form.value(Forms.DRAFT)), "draft.discarded");
    }
}

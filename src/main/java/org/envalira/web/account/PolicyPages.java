package org.envalira.web.account;

import java.util.function.Supplier;
import lombok.RequiredArgsConstructor;
import org.envalira.account.member.OrganisationLog;
import org.envalira.account.provider.Providers;
import org.envalira.account.request.NewProvider;
import org.envalira.complaint.retention.Retention;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisations;
import org.envalira.directory.Policies;
import org.envalira.http.Access;
import org.envalira.http.Redirect;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.input.Download;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Paging;
import org.envalira.input.RequestRecords;
import org.envalira.language.Words;
import org.envalira.report.ListExports;
import org.envalira.web.Confirmation;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;

@Controller
@Access(Access.Kind.OWN)
@RequiredArgsConstructor
class PolicyPages {
    private static final String PAGE = "/policy";

    private final Policies policies;
    private final Providers providers;
    private final OrganisationLog log;
    private final ListExports exports;
    private final Words words;
    private final Organisations organisations;

    @GetMapping(PAGE)
    String policy(Actor actor, Form form, Model model) {
        Providers.Provider provider = providers.of(actor);
        form.defaults(RequestRecords.asForm(policies.of(actor)))
                .defaults(new Form().with("issuer", provider.issuer()).with("clientId", provider.clientId()));
        model.addAttribute("provider", provider).addAttribute("noticeDays", Retention.NOTICE_DAYS);
        return "account/policy";
    }

    @PostMapping(path = PAGE, params = "do=factor")
    Redirect requireFactor(Actor actor, Form form) {
        policies.change(
                actor, Input.from(form.defaults(new Form().with("secondFactorRequired", "")), Policies.Policy.class));
        return Redirect.at(PAGE, "policy.saved");
    }

    @PostMapping(path = PAGE, params = "do=retention")
    Object retain(Actor actor, Form form, Input<Policies.Policy> input) {
        form.defaults(new Form().with("erasureNeedsApproval", ""));
        Supplier<Redirect> save = () -> {
            policies.change(actor, input);
            return Redirect.at(PAGE, "policy.saved");
        };
        return form.value("retentionMonths").matches("\\d+")
                ? Confirmation.of("retention", form.value("retentionMonths"), Retention.NOTICE_DAYS)
                        .before(form, save)
                : save.get();
    }

    @PostMapping(path = PAGE, params = "do=provider")
    @SkipIdempotency
    Redirect setProvider(Actor actor, Input<NewProvider> input) {
        providers.set(actor, input);
        return Redirect.at(PAGE, "policy.saved");
    }

    @PostMapping(path = PAGE, params = "do=no-provider")
    Redirect removeProvider(Actor actor) {
        providers.remove(actor);
        return Redirect.at(PAGE, "policy.saved");
    }

    @GetMapping("/log")
    String log(Actor actor, Input<Paging> input, Model model) {
        Paging paging = input.valid();
        model.addAttribute("lines", log.of(actor, paging))
                .addAttribute("paging", paging)
                .addAttribute("wording", new LogWording(words, organisations));
        return "account/log";
    }

    @GetMapping("/log.{type:csv|xlsx}")
    Download export(Actor actor, @PathVariable String type) {
        return exports.log(actor, type);
    }
}

package org.envalira.web.account;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.Objects;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Inbox;
import org.envalira.account.request.NoticeQuery;
import org.envalira.complaint.Queue;
import org.envalira.directory.Actor;
import org.envalira.http.Access;
import org.envalira.http.Redirect;
import org.envalira.input.Input;
import org.envalira.input.Listing;
import org.envalira.notification.NoticeView;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
@Access(Access.Kind.OWN)
@RequestMapping("/inbox")
@RequiredArgsConstructor
class InboxPage {
    private final Inbox inbox;
    private final Queue queue;

    @GetMapping
    String show(Actor actor, Input<NoticeQuery> input, Model model) {
        Listing<NoticeView> notices = inbox.of(actor, input);
        model.addAttribute("notices", notices)
                .addAttribute(
                        "groups",
                        notices.items().stream()
                                .collect(Collectors.groupingBy(
                                        notice -> requireNonNullElse(
                                                notice.complaint(),
                                                notice.section().key()),
                                        LinkedHashMap::new,
                                        Collectors.toList()))
                                .values())
                .addAttribute(
                        "titles",
                        queue.titles(
                                actor,
                                notices.items().stream()
                                        .map(NoticeView::complaint)
                                        .filter(Objects::nonNull)
                                        .toList()))
                .addAttribute("paging", input.valid().paging());
        return "account/inbox";
    }

    @PostMapping
    Redirect markRead(Actor actor) {
        inbox.markRead(actor);
        return Redirect.at("/inbox");
    }
}

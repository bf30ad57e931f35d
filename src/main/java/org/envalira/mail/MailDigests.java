package org.envalira.mail;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.envalira.language.Phrase;
import org.envalira.language.Words;
import org.envalira.runtime.Jobs;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Gathers the lines that have waited for an address into one mail, by complaint. */
@Component
@RequiredArgsConstructor
class MailDigests {
    static final String THREAD = "digest";

    private final MailRepository mails;
    private final Outbox outbox;
    private final Words words;
    private final BaseUrl baseUrl;
    private final TransactionTemplate transactions;
    private final Clock clock;

    void writeThoseDue() {
        Jobs.forEach(
                mails.withDigestDue(clock.instant()),
                "A digest could not be written",
                address -> transactions.executeWithoutResult(
                        transaction -> mails.linesDue(address, clock.instant()).stream()
                                .collect(Collectors.groupingBy(line -> requireNonNull(line.organisation())))
                                .forEach((organisation, lines) -> write(organisation, address, lines))));
    }

    private void write(String organisation, String address, List<Mail> lines) {
        List<MailContent> contents = lines.stream().map(outbox::contentOf).toList();
        Map<String, List<String>> byComplaint = contents.stream()
                .collect(Collectors.groupingBy(
                        line -> requireNonNull(line.thread()),
                        LinkedHashMap::new,
                        Collectors.mapping(line -> line.paragraphs().get(0), Collectors.toList())));
        MailContent last = contents.get(contents.size() - 1);
        Locale locale = Locale.forLanguageTag(last.language());
        List<String> paragraphs = new ArrayList<>();
        byComplaint.forEach((reference, said) -> paragraphs.add(words.say(
                Phrase.of("mail.digest.complaint", reference, String.join(" ", new LinkedHashSet<>(said))), locale)));
        paragraphs.add(words.say(Phrase.of("mail.not-confidential"), locale));
        outbox.store(
                organisation,
                address,
                new MailContent(
                        MailContent.FORMAT,
                        last.language(),
                        words.say(Phrase.of("mail.digest.subject", byComplaint.size()), locale),
                        paragraphs,
                        last.linkText(),
                        baseUrl.of("/inbox"),
                        THREAD));
        lines.forEach(mails::delete);
    }
}

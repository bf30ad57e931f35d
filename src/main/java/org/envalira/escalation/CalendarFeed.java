package org.envalira.escalation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.URI;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import net.fortuna.ical4j.data.FoldingWriter;
import net.fortuna.ical4j.model.ComponentList;
import net.fortuna.ical4j.model.Property;
import net.fortuna.ical4j.model.PropertyList;
import net.fortuna.ical4j.model.component.Standard;
import net.fortuna.ical4j.model.component.VEvent;
import net.fortuna.ical4j.model.component.VTimeZone;
import net.fortuna.ical4j.model.property.DtStart;
import net.fortuna.ical4j.model.property.ProdId;
import net.fortuna.ical4j.model.property.TzId;
import net.fortuna.ical4j.model.property.TzOffsetFrom;
import net.fortuna.ical4j.model.property.TzOffsetTo;
import net.fortuna.ical4j.model.property.Uid;
import net.fortuna.ical4j.model.property.Url;
import net.fortuna.ical4j.model.property.XProperty;
import net.fortuna.ical4j.model.property.immutable.ImmutableTransp;
import net.fortuna.ical4j.model.property.immutable.ImmutableVersion;
import org.envalira.account.member.Profiles;
import org.envalira.account.signin.CredentialKind;
import org.envalira.account.signin.Credentials;
import org.envalira.complaint.Queue;
import org.envalira.complaint.view.Summary;
import org.envalira.directory.Actor;
import org.envalira.input.Download;
import org.envalira.input.Refusal;
import org.envalira.language.Phrase;
import org.envalira.language.Words;
import org.envalira.mail.BaseUrl;
import org.springframework.stereotype.Service;

/** A person's deadlines as iCalendar. Calendars are synchronised through third parties, so it holds references and dates only. */
@Service
@RequiredArgsConstructor
public class CalendarFeed {
    private final Credentials credentials;
    private final Profiles profiles;
    private final Queue queue;
    private final Words words;
    private final BaseUrl baseUrl;

    /** The only time that the feed's address is shown. */
    public String newAddress(Actor actor) {
        return baseUrl.of("/calendar/" + credentials.issueFeed(actor).secret() + ".ics");
    }

    public Download of(String secret) {
        Actor actor = credentials.actorOf(CredentialKind.FEED, secret).orElseThrow(Refusal::missing);
        Locale locale = profiles.of(actor).language().locale();
        Stream<VEvent> events = queue.allOpen(actor).flatMap(complaint -> events(complaint, locale));
        return new Download("envalira.ics", "text/calendar;charset=UTF-8", target -> write(events.iterator(), target));
    }

    /** An event at a time, since a Calendar would hold them all. */
    private static void write(Iterator<VEvent> events, OutputStream target) throws IOException {
        try (Writer text =
                new FoldingWriter(new OutputStreamWriter(target, UTF_8), FoldingWriter.REDUCED_FOLD_LENGTH)) {
            text.write("BEGIN:VCALENDAR\r\n");
            for (Property property : List.of(
                    new ProdId("-//Envalira//Deadlines//EN"),
                    ImmutableVersion.VERSION_2_0,
                    new XProperty("X-WR-CALNAME", "Envalira"))) {
                text.write(property.toString());
            }
            if (!events.hasNext()) {
                text.write(nothingToShow().toString());
            }
            while (events.hasNext()) {
                text.write(events.next().toString());
            }
            text.write("END:VCALENDAR\r\n");
        }
    }

    /** RFC 5545 wants at least one component. */
    private static VTimeZone nothingToShow() {
        Standard always = new Standard();
        always.add(new DtStart<>(LocalDate.EPOCH.atStartOfDay()))
                .add(new TzOffsetFrom(ZoneOffset.UTC))
                .add(new TzOffsetTo(ZoneOffset.UTC));
        return new VTimeZone(new PropertyList(List.of(new TzId("UTC"))), new ComponentList<>(List.of(always)));
    }

    private Stream<VEvent> events(Summary complaint, Locale locale) {
        return Stream.concat(
                Stream.of(event(
                        complaint.reference(), "deadline", complaint.timing().deadline(), locale)),
                Stream.ofNullable(complaint.turn().answerBy())
                        .map(day -> event(complaint.reference(), "answer", day, locale)));
    }

    /** A whole day with no zone, so that it is the same day in every calendar. A moved date keeps its UID. */
    private VEvent event(String reference, String kind, LocalDate day, Locale locale) {
        VEvent event = new VEvent(day, day.plusDays(1), words.say(Phrase.of("calendar." + kind, reference), locale));
        event.add(new Uid(reference + "-" + kind + "@" + baseUrl.host()));
        event.add(new Url(URI.create(baseUrl.of("/complaints/" + reference))));
        event.add(ImmutableTransp.TRANSPARENT);
        return event;
    }
}

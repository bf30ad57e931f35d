package org.envalira.language;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.stereotype.Component;

/** Puts phrases, codes, dates and figures into a reader's language. */
@Component
@RequiredArgsConstructor
public class Words {

    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM yyyy");
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("LLL yyyy");
    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm");

    private static final Pattern ELIDED = Pattern.compile("[AEIOU]\\p{Lu}{2,}");

    /** Stands for an article until the whole sentence is known. Unicode keeps this character for such uses. */
    private static final String ARTICLE = "\uFDD0";

    private final MessageSource messages;

    private final Clock clock;

    /** In the language of the current request. */
    public String say(String key, Object... arguments) {
        return say(Phrase.of(key, arguments));
    }

    /** Without this, a template would spread a list over the arguments, and only its first item would be said. */
    public String say(String key, Collection<?> items) {
        return say(Phrase.of(key, items));
    }

    public String say(Phrase phrase) {
        return say(phrase, current());
    }

    public String say(Phrase phrase, Locale locale) {
        return withArticles(fill(phrase, locale));
    }

    /** An article is a capital at the start of a sentence, and is left out where the name stands alone, after a colon or in brackets. */
    private static String withArticles(String text) {
        return !text.contains(ARTICLE)
                ? text
                : text.replaceAll("(^|[.?!] )" + ARTICLE, "$1L’")
                        .replaceAll("(\\(|: )" + ARTICLE, "$1")
                        .replace(ARTICLE, "l’");
    }

    private static Object inSentence(Object argument, Locale locale) {
        if (argument instanceof Collection<?> items && items.size() == 1) {
            return List.of(inSentence(items.iterator().next(), locale));
        }
        return argument instanceof ProperName
                        && Language.of(locale) != Language.EN
                        && ELIDED.matcher(argument.toString()).matches()
                ? ARTICLE + argument
                : argument;
    }

    private String fill(Phrase phrase, Locale locale) {
        Object[] arguments = phrase.arguments().stream()
                .map(argument -> spell(inSentence(argument, locale), locale))
                .toArray();
        return messages.getMessage(phrase.key(), arguments, locale);
    }

    /** Null where the bundles have no such message, as for a field without a hint. */
    public @Nullable String sayIfAny(String key) {
        return messages.getMessage(key, null, null, current());
    }

    /** A phrase, code, day, moment, figure or list, as the current request's language writes it. */
    public String of(@Nullable Object value) {
        return value == null ? "" : withArticles(spell(value, current()).toString());
    }

    /** The same words, with every moment in UTC and marked so. */
    public Words inUtc() {
        return new Words(messages, Clock.fixed(clock.instant(), ZoneOffset.UTC));
    }

    /** The language in which the current request is answered. */
    public String language() {
        return current().getLanguage();
    }

    /** Whole numbers stay numbers, so that a message can choose its plural. */
    private Object spell(Object argument, Locale wanted) {
        if (argument instanceof Phrase phrase) {
            return fill(phrase, wanted);
        }
        if (argument instanceof Coded coded) {
            return say(Phrase.of(coded.key()), wanted);
        }
        if (argument instanceof LocalDate date) {
            return firstOfMonth(DAY.withLocale(wanted).format(date), wanted);
        }
        if (argument instanceof YearMonth month) {
            return MONTH.withLocale(wanted).format(month);
        }
        if (argument instanceof Instant moment) {
            return firstOfMonth(MOMENT.withLocale(wanted).format(moment.atZone(clock.getZone())), wanted)
                    + (clock.getZone().equals(ZoneOffset.UTC) ? " UTC" : "");
        }
        if (argument instanceof Double figure) {
            return String.format(wanted, "%.1f", figure).replace('-', '−');
        }
        if (argument instanceof Collection<?> items) {
            return items.stream().map(item -> spell(item, wanted).toString()).collect(Collectors.joining(", "));
        }
        return argument;
    }

    /** French writes that day, and no other, as an ordinal. */
    private String firstOfMonth(String date, Locale wanted) {
        return date.startsWith("1 ") ? say(Phrase.of("date.first-of-month"), wanted) + date.substring(1) : date;
    }

    /** Outside a request it is the server's, which may be none of ours. */
    private static Locale current() {
        return Language.of(LocaleContextHolder.getLocale()).locale();
    }
}

package org.envalira.complaint;

import jakarta.persistence.Embeddable;

/**
 * What a party that is reached by letter has yet to be told. Each piece of news takes the next number, so a letter that
 * was drafted before the latest does not end the task.
 *
 * @param toldLines how many lines of the history, as the party sees it, its letters have covered
 */
@Embeddable
record LetterNews(int latestNews, int latestReminder, int latestRecall, int toldNews, int toldLines) {
    static final LetterNews NONE = new LetterNews(0, 0, 0, 0, 0);

    LetterNews with(boolean reminder, boolean recall) {
        int next = latestNews + 1;
        return new LetterNews(
                next, reminder ? next : latestReminder, recall ? next : latestRecall, toldNews, toldLines);
    }

    LetterNews toldUpTo(int news, int lines) {
        return new LetterNews(
                latestNews,
                latestReminder,
                latestRecall,
                Math.max(toldNews, Math.min(news, latestNews)),
                Math.max(toldLines, lines));
    }

    boolean isDue() {
        return latestNews > toldNews;
    }

    boolean hasReminder() {
        return latestReminder > toldNews;
    }

    boolean hasRecall() {
        return latestRecall > toldNews;
    }
}

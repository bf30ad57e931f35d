package org.envalira.web;

import java.util.List;
import org.envalira.account.Colleagues;

/** One option of a list or of a group of buttons. */
public record Choice(String value, String label) {
    /** Those whom a complaint can be assigned to. */
    public static List<Choice> ofHandlers(Colleagues colleagues) {
        return colleagues.handlers().stream()
                .map(handler -> new Choice(handler.id().toString(), handler.name()))
                .toList();
    }
}

package org.envalira.complaint.view;

import java.util.Locale;

/** A complaint's reference, such as AD-2026-004217, in capitals however it was typed. It may name no complaint. */
public record Reference(String text) {
    public Reference {
        text = text.toUpperCase(Locale.ROOT);
    }

    public static Reference of(String text) {
        return new Reference(text);
    }

    @Override
    public String toString() {
        return text;
    }
}

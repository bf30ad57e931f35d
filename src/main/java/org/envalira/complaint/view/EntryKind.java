package org.envalira.complaint.view;

import org.envalira.language.Coded;

/** What a party can add. A step's text is a note. */
public enum EntryKind implements Coded {
    DESCRIPTION,
    NOTE,
    ATTACHMENT,
    SITE_CHECK,
    STATION
}

package org.envalira.directory;

import org.envalira.notification.NoticeContent;

/** An event: an organisation's managers are to be told something. Who they are is known only further up, with the accounts. */
public record WordForManagers(String organisation, NoticeContent content) {}

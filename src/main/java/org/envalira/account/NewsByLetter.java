package org.envalira.account;

import org.envalira.directory.Organisation;
import org.envalira.notification.NoticeContent;

/**
 * A notice about a complaint that reaches its organisation only if somebody writes.
 *
 * @param addressee that organisation, or its administration
 */
public record NewsByLetter(Organisation writer, Organisation addressee, NoticeContent content) {}

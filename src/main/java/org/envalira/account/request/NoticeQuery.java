package org.envalira.account.request;

import org.envalira.input.Paging;
import org.envalira.input.field.Default;

/** The notices of one complaint, or with none given of all. */
public record NoticeQuery(@Default("") String complaint, Paging paging) {}

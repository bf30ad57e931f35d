package org.envalira.arrangement;

import java.time.LocalDate;

/** The day on which notice was given. */
public record WithdrawalNotice(LocalDate noticeOn) {}

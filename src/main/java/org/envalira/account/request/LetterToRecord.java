package org.envalira.account.request;

import java.time.LocalDate;
import org.envalira.directory.OrganisationCode;

/** Who wrote a letter, and its date. */
public record LetterToRecord(OrganisationCode letterFrom, LocalDate letterOn) {}

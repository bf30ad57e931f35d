package org.envalira.letter;

import org.envalira.directory.OrganisationCode;
import org.envalira.input.field.Between;
import org.envalira.input.field.Text;
import org.envalira.language.Language;
import org.jspecify.annotations.Nullable;

/**
 * A letter to write. What is left out is proposed.
 *
 * @param addresses parted by commas; needed only where the addressee has no contact, and then kept as its first
 * @param news of a page: the number of the latest news that its text tells of
 */
public record DraftRequest(
        OrganisationCode to,
        @Nullable Language language,
        @Text @Nullable String addresses,
        @Text @Nullable String subject,
        @Text @Nullable String text,
        @Between(min = 0, max = Integer.MAX_VALUE) @Nullable Integer news) {}

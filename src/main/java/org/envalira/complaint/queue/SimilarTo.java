package org.envalira.complaint.queue;

import org.envalira.input.field.Between;
import org.envalira.input.field.Default;
import org.envalira.input.field.Text;

/** What has been typed of a new complaint so far, and how many like it to give. */
public record SimilarTo(
        @Text @Default("") String title,
        @Text @Default("") String place,
        @Default("") String technology,
        @Default("25") @Between(min = 1, max = 200) int size) {}

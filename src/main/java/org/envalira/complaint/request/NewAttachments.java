package org.envalira.complaint.request;

import java.util.List;
import org.envalira.input.Upload;
import org.envalira.input.field.Text;
import org.jspecify.annotations.Nullable;

/** Files to add, each as an entry. */
public record NewAttachments(
        List<Upload> file, @Text @Nullable String text, EntryOptions options) implements EntryRequest {}

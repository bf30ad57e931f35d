package org.envalira.complaint.request;

import org.envalira.input.Form;
import org.envalira.input.Upload;
import org.envalira.input.field.Dynamic;

/** An old register, and {@code column.<field>} for each column that is chosen by hand. */
public record RegisterUpload(Upload file, @Dynamic Form columns) {}

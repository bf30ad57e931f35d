package org.envalira.table.list;

import org.envalira.input.Form;
import org.envalira.input.Upload;
import org.envalira.input.field.Dynamic;

/** A list in a file. Its dynamic fields are {@code column.<field>}, for each column that is chosen by hand. */
public record ListUpload(
        Upload file, boolean rememberColumns, @Dynamic Form columns) {}

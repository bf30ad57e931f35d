package org.envalira.complaint.request;

import org.envalira.table.list.ListUpload;

/**
 * An old register. Its dynamic fields {@code state.<word>} and {@code operator.<word>} say what unknown words mean.
 *
 * @param skipFaulty whether the valid rows are imported though others have a fault
 */
public record RegisterUpload(ListUpload list, boolean skipFaulty) {}

/** Reads an administration's old register of complaints from a spreadsheet. */
@NullMarked
package org.envalira.complaint.register;

import org.jspecify.annotations.NullMarked;

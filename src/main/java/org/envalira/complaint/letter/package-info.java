/** What is kept of the letters that were written and received. */
@NullMarked
package org.envalira.complaint.letter;

import org.jspecify.annotations.NullMarked;

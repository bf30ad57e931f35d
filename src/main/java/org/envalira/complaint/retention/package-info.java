/** When the entries of ended complaints are erased, and what holds that back. */
@NullMarked
package org.envalira.complaint.retention;

import org.jspecify.annotations.NullMarked;

/** What callers send about complaints and their entries: one record for each kind of request. */
@NullMarked
package org.envalira.complaint.request;

import org.jspecify.annotations.NullMarked;

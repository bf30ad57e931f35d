/** What the search needs for the words inside files. */
@NullMarked
package org.envalira.complaint.search;

import org.jspecify.annotations.NullMarked;

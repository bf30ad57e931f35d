/** The indexes behind the queue and the search, with the filters on them. They hold ids and words, and know no entity. */
@NullMarked
package org.envalira.complaint.queue;

import org.jspecify.annotations.NullMarked;

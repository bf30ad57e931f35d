/** Adding notes and attachments, and an entry's own page with its readers and its log. */
@NullMarked
package org.envalira.web.entry;

import org.jspecify.annotations.NullMarked;

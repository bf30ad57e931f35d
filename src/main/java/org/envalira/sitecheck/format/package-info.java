/**
 * One small reader for each kind of measurement file. Formats lists them; each is recognised by its content, never by
 * its name.
 */
@NullMarked
package org.envalira.sitecheck.format;

import org.jspecify.annotations.NullMarked;

/** What leaves the application on paper or as a file, cut to its reader like every page. */
@NullMarked
package org.envalira.report;

import org.jspecify.annotations.NullMarked;

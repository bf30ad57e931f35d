/** Checking a file, with or without a complaint; spot readings; stations; and what draws their results. */
@NullMarked
package org.envalira.web.sitecheck;

import org.jspecify.annotations.NullMarked;

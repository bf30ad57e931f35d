/**
 * From readings to verdicts: field strength, depth, stretches, and the table that decides. An Assessment keeps all its
 * working, so that it never needs to be worked out again.
 */
@NullMarked
package org.envalira.sitecheck.verdict;

import org.jspecify.annotations.NullMarked;

/**
 * A complaint from report to resolution, and its entries with who reads them. Complaints and Entries are the only ways
 * to find either; both take the Actor and filter in the query, and only views leave this package.
 */
@NullMarked
package org.envalira.complaint;

import org.jspecify.annotations.NullMarked;

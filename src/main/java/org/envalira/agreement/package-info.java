/**
 * The agreement, read from a data file: its countries, bands, limits, preferential channels and codes, the days of its
 * procedure, and the measuring conventions that the product adds. No country, band or limit is named in Java.
 */
@NullMarked
package org.envalira.agreement;

import org.jspecify.annotations.NullMarked;

/**
 * Readings: what every file format is turned into. They are many, so they are held and stored as columns of numbers.
 */
@NullMarked
package org.envalira.sitecheck.reading;

import org.jspecify.annotations.NullMarked;

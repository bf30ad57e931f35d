/**
 * Where a point is: in which country, and how far from the border. Plain Java, on a GeoJSON file that holds the line
 * and the two territories.
 */
@NullMarked
package org.envalira.border;

import org.jspecify.annotations.NullMarked;

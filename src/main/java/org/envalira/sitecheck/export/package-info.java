/** A saved site check's readings as CSV, GeoJSON and KML. */
@NullMarked
package org.envalira.sitecheck.export;

import org.jspecify.annotations.NullMarked;

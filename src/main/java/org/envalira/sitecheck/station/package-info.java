/** Stations: the technical information that an operator supplies about its transmitters, typed or imported. */
@NullMarked
package org.envalira.sitecheck.station;

import org.jspecify.annotations.NullMarked;

/** Recommendation ITU-R P.1812 and a sector antenna, in plain Java. The names are the Recommendation's, and numbers in brackets are its
 * equations. Distances are in km, heights in m, frequencies in GHz, losses in dB and elevation angles in mrad. */
@NullMarked
package org.envalira.propagation;

import org.jspecify.annotations.NullMarked;

/** The register of stations, and what a station is predicted to do at the border. A prediction gives its station away, so none is stored or
 * shared between organisations here. */
@NullMarked
package org.envalira.prediction;

import org.jspecify.annotations.NullMarked;

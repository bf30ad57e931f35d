/** The pages of the register of stations, of prediction and of prior coordination. */
@NullMarked
package org.envalira.web.station;

import org.jspecify.annotations.NullMarked;

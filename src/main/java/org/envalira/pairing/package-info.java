/** Two installations, one for each country: their cards, and the signed and sealed parcels that they exchange. */
@NullMarked
package org.envalira.pairing;

import org.jspecify.annotations.NullMarked;

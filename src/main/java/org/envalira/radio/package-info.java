/**
 * Radio facts that no agreement changes: 3GPP's channel numbers, and how a received level becomes a field strength.
 * Plain Java.
 */
@NullMarked
package org.envalira.radio;

import org.jspecify.annotations.NullMarked;

/** The installation's keys, and what is sealed, signed or hashed. */
@NullMarked
package org.envalira.crypto;

import org.jspecify.annotations.NullMarked;

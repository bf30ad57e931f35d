/** Writes the e-mail to an organisation that has no account, and reads its answer. */
@NullMarked
package org.envalira.letter;

import org.jspecify.annotations.NullMarked;

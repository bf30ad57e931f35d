/** Prior coordination (article 2): from an operator's request to the other administration's answer, and beside later verdicts. */
@NullMarked
package org.envalira.coordination;

import org.jspecify.annotations.NullMarked;

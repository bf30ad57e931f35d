/** What a component of a request record can say about its field. See {@link org.envalira.input.Input}. */
@NullMarked
package org.envalira.input.field;

import org.jspecify.annotations.NullMarked;

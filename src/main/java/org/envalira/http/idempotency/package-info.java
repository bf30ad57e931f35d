/** A POST that comes twice does its work once. */
@NullMarked
package org.envalira.http.idempotency;

import org.jspecify.annotations.NullMarked;

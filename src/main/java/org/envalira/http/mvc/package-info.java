/** Fits forms, idempotency and results into Spring MVC. */
@NullMarked
package org.envalira.http.mvc;

import org.jspecify.annotations.NullMarked;

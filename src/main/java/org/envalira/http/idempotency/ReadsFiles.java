package org.envalira.http.idempotency;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.envalira.database.LateTransaction;

/**
 * Marks a route whose service reads or stores files first, and then writes through {@link LateTransaction#write}. Its
 * transaction begins only then.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface ReadsFiles {}

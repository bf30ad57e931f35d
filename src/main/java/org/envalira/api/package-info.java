/**
 * The JSON API under /api/v1: a thin layer on the same services as the pages. What is released here keeps its name.
 */
@NullMarked
package org.envalira.api;

import org.jspecify.annotations.NullMarked;

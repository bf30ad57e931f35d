/**
 * Envalira: interference complaints between two countries, from report to resolution. The packages are layers, each
 * using only those below it; docs/contributing.md lists them.
 */
@NullMarked
package org.envalira;

import org.jspecify.annotations.NullMarked;

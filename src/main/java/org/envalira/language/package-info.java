/**
 * What is said to people: phrases named by a key of the message bundles, and the kebab-case codes under which enums
 * are known in the API, in forms and in those bundles.
 */
@NullMarked
package org.envalira.language;

import org.jspecify.annotations.NullMarked;

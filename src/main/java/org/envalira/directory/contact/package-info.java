/**
 * The contact lists of article 4: each organisation's own, and the national lists that the administrations send each
 * other.
 */
@NullMarked
package org.envalira.directory.contact;

import org.jspecify.annotations.NullMarked;

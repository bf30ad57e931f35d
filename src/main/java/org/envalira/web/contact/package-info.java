/** The contact lists: reading them, keeping one's own, and exchanging them. */
@NullMarked
package org.envalira.web.contact;

import org.jspecify.annotations.NullMarked;

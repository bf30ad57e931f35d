/** The agreement's own life: arrangements between operators (article 3), revisions (article 5) and withdrawal (article 6). */
@NullMarked
package org.envalira.arrangement;

import org.jspecify.annotations.NullMarked;

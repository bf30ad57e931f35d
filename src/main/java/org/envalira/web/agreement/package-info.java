/** The agreement's page, and the border that every map is drawn on. */
@NullMarked
package org.envalira.web.agreement;

import org.jspecify.annotations.NullMarked;

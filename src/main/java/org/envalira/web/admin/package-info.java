/** The system administrator's pages: organisations, and the mail. */
@NullMarked
package org.envalira.web.admin;

import org.jspecify.annotations.NullMarked;

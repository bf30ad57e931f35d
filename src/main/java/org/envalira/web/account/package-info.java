/** Signing in, one's own account, the inbox, and an organisation's accounts. */
@NullMarked
package org.envalira.web.account;

import org.jspecify.annotations.NullMarked;

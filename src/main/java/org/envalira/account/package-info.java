/** Accounts, and whom in an organisation a notice reaches. An Account never leaves this package and those inside it; others get an Actor or a view. */
@NullMarked
package org.envalira.account;

import org.jspecify.annotations.NullMarked;

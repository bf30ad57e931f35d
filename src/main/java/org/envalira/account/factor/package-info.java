/** Second factors: codes from an app, passkeys, and the recovery codes that stand in for them. */
@NullMarked
package org.envalira.account.factor;

import org.jspecify.annotations.NullMarked;

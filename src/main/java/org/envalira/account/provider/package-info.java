/** Signing in through an organisation's own OpenID Connect provider. */
@NullMarked
package org.envalira.account.provider;

import org.jspecify.annotations.NullMarked;

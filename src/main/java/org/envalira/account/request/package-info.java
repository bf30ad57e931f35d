/** What people ask about accounts and signing in. */
@NullMarked
package org.envalira.account.request;

import org.jspecify.annotations.NullMarked;

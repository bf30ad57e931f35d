/** The ways of proving to hold an account: passwords, identity providers, sign-ins, API tokens and one-time links. This is where an Actor comes from. */
@NullMarked
package org.envalira.account.signin;

import org.jspecify.annotations.NullMarked;

/**
 * Accounts, and the ways of proving to be one: passwords, sign-ins, API tokens and one-time links. This is where an
 * Actor comes from, and where it is known whom in an organisation a notice reaches.
 */
@NullMarked
package org.envalira.account;

import org.jspecify.annotations.NullMarked;

/** An account's life, from its invitation to its erasure, and what its holder and its managers change in between. */
@NullMarked
package org.envalira.account.member;

import org.jspecify.annotations.NullMarked;

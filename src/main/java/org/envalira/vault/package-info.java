/**
 * Where everything is kept: the keys, the database that they open, and files encrypted inside it. An upload that is not
 * yet stored waits in an encrypted spool.
 */
@NullMarked
package org.envalira.vault;

import org.jspecify.annotations.NullMarked;

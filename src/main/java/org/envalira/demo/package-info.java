/** The demo's made-up data. It is put in through the same services as the pages use, with the clock turned back. */
@NullMarked
package org.envalira.demo;

import org.jspecify.annotations.NullMarked;

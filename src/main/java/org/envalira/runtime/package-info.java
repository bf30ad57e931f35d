/** What every part needs in order to run: the settings, and the ways to report a failure. */
@NullMarked
package org.envalira.runtime;

import org.jspecify.annotations.NullMarked;

/** Files: those that are stored, those that wait to be read, and those written to the disk. */
@NullMarked
package org.envalira.files;

import org.jspecify.annotations.NullMarked;

/** What the server says and does at the command line. */
@NullMarked
package org.envalira.command;

import org.jspecify.annotations.NullMarked;

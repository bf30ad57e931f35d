/** From the bytes of a file to its sheets: text, workbooks, map layers, and archives of them. */
@NullMarked
package org.envalira.table.container;

import org.jspecify.annotations.NullMarked;

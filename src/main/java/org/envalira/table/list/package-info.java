/** Lists of stations, contacts or complaints: tables whose rows are checked like typed forms. */
@NullMarked
package org.envalira.table.list;

import org.jspecify.annotations.NullMarked;

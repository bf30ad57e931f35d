/**
 * Tables as people save them: CSV in any usual encoding and with any usual separator, or XLSX, perhaps packed in a zip
 * or gz file. Everything is streamed and bounded. It also writes CSV that is safe to open in a spreadsheet.
 */
@NullMarked
package org.envalira.table;

import org.jspecify.annotations.NullMarked;

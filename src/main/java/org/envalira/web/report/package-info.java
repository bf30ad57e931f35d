/** The reports, and the dossier's downloads. */
@NullMarked
package org.envalira.web.report;

import org.jspecify.annotations.NullMarked;

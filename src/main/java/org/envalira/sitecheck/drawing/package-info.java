/** Plots and maps as coordinates, for a page or a PDF to draw. */
@NullMarked
package org.envalira.sitecheck.drawing;

import org.jspecify.annotations.NullMarked;

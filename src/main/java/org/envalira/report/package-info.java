/** What is handed to others: lists, the figures for a meeting, and a complaint's dossier. */
@NullMarked
package org.envalira.report;

import org.jspecify.annotations.NullMarked;

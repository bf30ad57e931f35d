/** Complaints and entries, already cut to one reader. Pages and JSON get these, never an entity. */
@NullMarked
package org.envalira.complaint.view;

import org.jspecify.annotations.NullMarked;

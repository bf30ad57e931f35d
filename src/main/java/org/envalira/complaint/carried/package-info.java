/** A complaint as it travels between two paired installations. These records are a stored format. */
@NullMarked
package org.envalira.complaint.carried;

import org.jspecify.annotations.NullMarked;

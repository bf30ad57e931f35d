/** The queue, a complaint's page, and the forms for reporting it and taking its steps. */
@NullMarked
package org.envalira.web.complaint;

import org.jspecify.annotations.NullMarked;

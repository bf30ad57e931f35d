/** The pages that exist only in the demo. */
@NullMarked
package org.envalira.web.demo;

import org.jspecify.annotations.NullMarked;

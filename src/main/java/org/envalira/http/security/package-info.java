/** Who is asking, and which routes they may reach. What they may do there is for the services to say. */
@NullMarked
package org.envalira.http.security;

import org.jspecify.annotations.NullMarked;

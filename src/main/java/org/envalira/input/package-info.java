/**
 * What people and programs send, and how it is refused. Pages and the API both hand a Form to the services, so each
 * value is checked in one place, and a refused page can show again exactly what was typed.
 */
@NullMarked
package org.envalira.input;

import org.jspecify.annotations.NullMarked;

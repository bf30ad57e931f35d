/** Each organisation's notices, and who is told of them by mail. */
@NullMarked
package org.envalira.notification;

import org.jspecify.annotations.NullMarked;

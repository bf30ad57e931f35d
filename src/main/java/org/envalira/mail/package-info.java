/** The outbox, and the job that takes its mail to the mail server. */
@NullMarked
package org.envalira.mail;

import org.jspecify.annotations.NullMarked;

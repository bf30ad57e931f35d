/**
 * Notices for an organisation's inbox, and the outbox from which mail leaves. Both are written in the transaction of
 * the change they tell of; mail is sent later, and again if it fails.
 */
@NullMarked
package org.envalira.notice;

import org.jspecify.annotations.NullMarked;

/** What callers send to have measurements judged or stations listed. */
@NullMarked
package org.envalira.sitecheck.request;

import org.jspecify.annotations.NullMarked;

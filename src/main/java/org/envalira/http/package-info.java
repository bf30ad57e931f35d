/**
 * What the pages and the API share: who is asking, a request's values as a Form, uploads, doing a repeated request
 * once, and how a refusal is answered.
 */
@NullMarked
package org.envalira.http;

import org.jspecify.annotations.NullMarked;

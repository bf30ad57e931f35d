/** From a request's query, body or parts to its values and files. */
@NullMarked
package org.envalira.http.form;

import org.jspecify.annotations.NullMarked;

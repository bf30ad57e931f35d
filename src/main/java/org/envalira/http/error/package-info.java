/** From a refusal or a failure to a problem document, an error page or the form shown again. */
@NullMarked
package org.envalira.http.error;

import org.jspecify.annotations.NullMarked;

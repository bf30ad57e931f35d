/** What is inside files that people attach: the text of a document, the parts of a saved e-mail, a picture. */
@NullMarked
package org.envalira.document;

import org.jspecify.annotations.NullMarked;

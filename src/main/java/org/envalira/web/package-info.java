/**
 * The pages: thin adapters on the services, a sub-package for each feature, mirrored by the templates. Here is what all
 * pages share.
 */
@NullMarked
package org.envalira.web;

import org.jspecify.annotations.NullMarked;

/** The height of the ground: tiles that the installation supplies, profiles through them, and shaded relief for maps. */
@NullMarked
package org.envalira.terrain;

import org.jspecify.annotations.NullMarked;

/** The geometry that both searches build their moves from. It never calls the potential. */
@Internal
@NullMarked
package org.switchback.explore.packing;

import org.jspecify.annotations.NullMarked;
import org.switchback.Internal;

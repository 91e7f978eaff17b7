/** The goal of a route between two minima: strings across the gaps first, then flooding for lower routes. */
@Internal
@NullMarked
package org.switchback.explore.connect;

import org.jspecify.annotations.NullMarked;
import org.switchback.Internal;

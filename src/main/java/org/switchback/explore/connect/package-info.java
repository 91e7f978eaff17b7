/** The goal of a route between two minima. */
@Internal
@NullMarked
package org.switchback.explore.connect;

import org.jspecify.annotations.NullMarked;
import org.switchback.Internal;

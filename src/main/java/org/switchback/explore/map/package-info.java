/** The map goal, and the default goal that begins with it where a landscape is vast. */
@Internal
@NullMarked
package org.switchback.explore.map;

import org.jspecify.annotations.NullMarked;
import org.switchback.Internal;

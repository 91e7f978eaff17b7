/** The map goal: flooding from the lowest minima until the barriers between them stand. */
@Internal
@NullMarked
package org.switchback.explore.map;

import org.jspecify.annotations.NullMarked;
import org.switchback.Internal;

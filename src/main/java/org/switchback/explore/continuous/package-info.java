/** The paper's method as written: a few trajectories that are never restarted, and are catalogued at each switch. */
@Internal
@NullMarked
package org.switchback.explore.continuous;

import org.jspecify.annotations.NullMarked;
import org.switchback.Internal;

/** Joining minima and lowering the barriers between them: what the goals map and connect share. */
@Internal
@NullMarked
package org.switchback.explore.barriers;

import org.jspecify.annotations.NullMarked;
import org.switchback.Internal;

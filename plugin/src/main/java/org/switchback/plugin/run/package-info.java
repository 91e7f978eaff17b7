/** What lies behind the explorer: starting, resuming and joining runs. */
@Internal
@NullMarked
package org.switchback.plugin.run;

import org.jspecify.annotations.NullMarked;
import org.switchback.Internal;

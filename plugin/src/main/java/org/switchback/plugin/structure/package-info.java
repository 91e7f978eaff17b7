/** How CDK's containers are read as clusters, and written from them. */
@Internal
@NullMarked
package org.switchback.plugin.structure;

import org.jspecify.annotations.NullMarked;
import org.switchback.Internal;

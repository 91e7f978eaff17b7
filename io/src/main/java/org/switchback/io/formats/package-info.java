/** The structure formats other than XYZ, one parser each, and how they are told apart. */
@Internal
@NullMarked
package org.switchback.io.formats;

import org.jspecify.annotations.NullMarked;
import org.switchback.Internal;

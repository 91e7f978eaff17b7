/** The legs and goals for a calculator: moves that follow bonds, and searches that spare every call. */
@Internal
@NullMarked
package org.switchback.explore.molecules;

import org.jspecify.annotations.NullMarked;
import org.switchback.Internal;

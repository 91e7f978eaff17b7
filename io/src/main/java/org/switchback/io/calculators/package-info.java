/** Energies from other programs: their worker processes, and the i-PI protocol that they speak. */
@Internal
@NullMarked
package org.switchback.io.calculators;

import org.jspecify.annotations.NullMarked;
import org.switchback.Internal;

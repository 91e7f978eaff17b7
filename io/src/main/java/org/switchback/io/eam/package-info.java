/** Embedded-atom tables in the formats of LAMMPS. */
@Internal
@NullMarked
package org.switchback.io.eam;

import org.jspecify.annotations.NullMarked;
import org.switchback.Internal;

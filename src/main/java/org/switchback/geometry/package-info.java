/** Superposition, identity, symmetry and contacts of sets of atoms. It never calls a potential. */
@Internal
@NullMarked
package org.switchback.geometry;

import org.jspecify.annotations.NullMarked;
import org.switchback.Internal;

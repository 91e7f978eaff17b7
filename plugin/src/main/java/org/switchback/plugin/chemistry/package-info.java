/** Between coordinates and chemistry: bonds, SMILES and reactions. */
@Internal
@NullMarked
package org.switchback.plugin.chemistry;

import org.jspecify.annotations.NullMarked;
import org.switchback.Internal;

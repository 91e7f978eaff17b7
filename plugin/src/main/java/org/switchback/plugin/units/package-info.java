/** Units of length and energy, and the options that choose a model. */
@NullMarked
package org.switchback.plugin.units;

import org.jspecify.annotations.NullMarked;

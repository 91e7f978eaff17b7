/** What every module shares: the marker for internal code, the exception and checks for bad input, and motifs. */
@NullMarked
package org.switchback;

import org.jspecify.annotations.NullMarked;

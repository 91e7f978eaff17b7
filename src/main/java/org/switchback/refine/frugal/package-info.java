/** Refiners for a calculator, whose every call is dear. They work in eV and Å, step along the curves of a spring model,
 * and keep what each gradient tells of the Hessian. Their own time and garbage hardly count beside a call. */
@Internal
@NullMarked
package org.switchback.refine.frugal;

import org.jspecify.annotations.NullMarked;
import org.switchback.Internal;

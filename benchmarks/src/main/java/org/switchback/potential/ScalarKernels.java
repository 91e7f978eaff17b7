package org.switchback.potential;

import java.util.List;

/** The kernels that a JVM without the vector module picks. It lives in their package, as the product has no switch. */
public final class ScalarKernels {
    private ScalarKernels() {}

    /** For Gupta, Sutton–Chen or Morse. */
    public static Surface of(Potential potential, List<String> labels) {
        if (potential instanceof Gupta gupta) {
            return gupta.metal(labels).surface(false);
        }
        return potential instanceof SuttonChen metal
                ? metal.metal(labels).surface(false)
                : MorseTerms.surface(labels.size(), potential.parameters().getOrDefault("rho", Double.NaN), false);
    }
}

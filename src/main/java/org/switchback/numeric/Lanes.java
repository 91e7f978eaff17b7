package org.switchback.numeric;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** What the vector kernels share. Load this class only where {@link Simd#isAvailable()}. */
public final class Lanes {
    public static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    public static final int WIDTH = SPECIES.length();

    private Lanes() {}

    /**
     * Two lanes pay only on ARM. Without fused multiply-add the kernels run on BigDecimal, thousands of times slower.
     */
    static boolean areWorthUsing() {
        return (WIDTH >= 4 || (WIDTH == 2 && "aarch64".equals(System.getProperty("os.arch")))) && hasFusedMultiplyAdd();
    }

    /**
     * A processor's instruction passes on the payload of a NaN, and Java's emulation does not. Asking the JVM for its
     * flag would load the management beans at every start, and timing the call would make the kernel a matter of luck.
     */
    private static boolean hasFusedMultiplyAdd() {
        long marked = Double.doubleToRawLongBits(Double.NaN) | 1;
        return Double.doubleToRawLongBits(Math.fma(Double.longBitsToDouble(marked), 1, 1)) == marked;
    }

    /** The least multiple of the lane count that holds {@code count} values. */
    public static int padded(int count) {
        return (count + WIDTH - 1) / WIDTH * WIDTH;
    }
}

package org.switchback.geometry;

import java.util.Arrays;

/** What an {@link Operation} does to a structure, known exactly: where it sends each atom, and its handedness. */
final class Permutation {
    private final int[] images;
    private final boolean improper;
    private final int hash;

    Permutation(int[] images, boolean improper) {
        this.images = images;
        this.improper = improper;
        hash = 2 * Arrays.hashCode(images) + (improper ? 1 : 0);
    }

    static Permutation identity(int atoms) {
        int[] images = new int[atoms];
        Arrays.setAll(images, atom -> atom);
        return new Permutation(images, false);
    }

    boolean isImproper() {
        return improper;
    }

    /** This operation, then the other. */
    Permutation then(Permutation other) {
        int[] combined = new int[images.length];
        Arrays.setAll(combined, atom -> other.images[images[atom]]);
        return new Permutation(combined, improper != other.improper);
    }

    /** How often it must be applied to bring every atom home: its longest cycle, which the others divide. */
    int period() {
        boolean[] seen = new boolean[images.length];
        int longest = 1;
        for (int start = 0; start < images.length; start++) {
            int length = 0;
            for (int atom = start; !seen[atom]; atom = images[atom]) {
                seen[atom] = true;
                length++;
            }
            longest = Math.max(longest, length);
        }
        return longest;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Permutation that && improper == that.improper && Arrays.equals(images, that.images);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}

package org.switchback.network;

/** One node's links, as a hash table from neighbour to flux, so that a change to a hub costs no more than any other. */
final class Neighbourhood {
    private static final int GOLDEN_RATIO = 0x9E3779B9;

    /** Each is a neighbour plus one, or zero for a free slot. At most two thirds are taken. */
    private int[] keys = new int[4];

    private double[] fluxes = new double[4];
    private int size;

    int size() {
        return size;
    }

    void add(int neighbour, double flux, Arithmetic arithmetic) {
        int slot = slotOf(neighbour + 1);
        if (keys[slot] != 0) {
            fluxes[slot] = arithmetic.plus(fluxes[slot], flux);
            return;
        }
        keys[slot] = neighbour + 1;
        fluxes[slot] = flux;
        if (3 * ++size > 2 * keys.length) {
            grow();
        }
    }

    /** Removes a neighbour that is there, and moves back whatever had to pass over its slot. */
    void remove(int neighbour) {
        int mask = keys.length - 1;
        int gap = slotOf(neighbour + 1);
        for (int slot = (gap + 1) & mask; keys[slot] != 0; slot = (slot + 1) & mask) {
            if (((slot - home(keys[slot])) & mask) >= ((slot - gap) & mask)) {
                keys[gap] = keys[slot];
                fluxes[gap] = fluxes[slot];
                gap = slot;
            }
        }
        keys[gap] = 0;
        size--;
    }

    /** Fills the first {@link #size} places of both arrays. */
    void copyTo(int[] neighbours, double[] values) {
        int count = 0;
        for (int slot = 0; slot < keys.length; slot++) {
            if (keys[slot] != 0) {
                neighbours[count] = keys[slot] - 1;
                values[count++] = fluxes[slot];
            }
        }
    }

    private int home(int key) {
        return (key * GOLDEN_RATIO) >>> (Integer.numberOfLeadingZeros(keys.length) + 1);
    }

    private int slotOf(int key) {
        int slot = home(key);
        while (keys[slot] != 0 && keys[slot] != key) {
            slot = (slot + 1) & (keys.length - 1);
        }
        return slot;
    }

    private void grow() {
        int[] oldKeys = keys;
        double[] oldFluxes = fluxes;
        keys = new int[2 * oldKeys.length];
        fluxes = new double[keys.length];
        for (int old = 0; old < oldKeys.length; old++) {
            if (oldKeys[old] != 0) {
                int slot = slotOf(oldKeys[old]);
                keys[slot] = oldKeys[old];
                fluxes[slot] = oldFluxes[old];
            }
        }
    }
}

package org.switchback.numeric;

/**
 * Whether the commonest vector kernels are stood in for by plain loops. Until the JVM has compiled it fully, which
 * takes about a second, vector code runs a hundred times slower than those, and a short job would spend most of its
 * time there. The loops do the same operations in the same order, so no result depends on when this ends, and threads
 * need not agree on it.
 */
public final class Emulation {
    private static boolean on;

    private Emulation() {}

    public static boolean isOn() {
        return on;
    }

    /** It is off unless a program that has just started turns it on. */
    public static void set(boolean wanted) {
        on = wanted;
    }
}

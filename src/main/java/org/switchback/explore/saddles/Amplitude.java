package org.switchback.explore.saddles;

/**
 * How hard a leg tries. Gentle legs are cheap and find the low saddles; some high ones yield only to violence. Numbers
 * are in the lengths, depths and stiffnesses of a bond.
 */
enum Amplitude {
    GENTLE(0.1, 0.005, 0.01, 0.15, 0.12),
    BRISK(0.2, 0.05, 0.05, 0.0, 0.18),
    VIOLENT(0.4, 0.12, 0.15, -0.1, 0.4);

    /**
     * How far along V the diffusion starts. The climbing drift vanishes at a minimum, so from there it would dawdle.
     */
    final double headStart;

    /** ε. */
    final double temperature;

    /** ν. */
    final double switchRate;

    /** The refiner takes over from plain steps once the curvature along V is below this. */
    final double handOver;

    /** The displacement of the kick method. */
    final double kick;

    Amplitude(double headStart, double temperature, double switchRate, double handOver, double kick) {
        this.headStart = headStart;
        this.temperature = temperature;
        this.switchRate = switchRate;
        this.handOver = handOver;
        this.kick = kick;
    }
}

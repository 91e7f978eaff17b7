package org.switchback.network;

/** Weighted sums of the minima's energies in units of T. */
final class Moments {
    private double weight;
    private double levels;
    private double squares;
    private double modes;

    void add(double share, double level, int modeCount) {
        weight += share;
        levels += share * level;
        squares += share * level * level;
        modes += share * modeCount;
    }

    double weight() {
        return weight;
    }

    double mean() {
        return levels / weight;
    }

    double variance() {
        return Math.max(0, squares / weight - mean() * mean());
    }

    double meanModes() {
        return modes / weight;
    }
}

package org.switchback.potential;

/** A term e<sup>level − rate · u</sup>, with constants for each two species. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Decay(double[][] levels, double[][] rates) {
    enum Law {
        /** u = r. */
        EXPONENTIAL,
        /** u = ln r, and the rates are multiples of a half. */
        POWER
    }

    Decay(int species) {
        this(new double[species][species], new double[species][species]);
    }

    void set(int first, int second, double level, double rate) {
        levels[first][second] = level;
        rates[first][second] = rate;
    }
}

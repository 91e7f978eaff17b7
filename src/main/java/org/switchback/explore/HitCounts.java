package org.switchback.explore;

/** How many entries of one kind were hit once and twice, from which Chao estimates how many are still unseen. */
final class HitCounts {
    private long seenOnce;
    private long seenTwice;

    /** Notes that an entry's hits went from one number to another. */
    void change(long before, long after) {
        count(before, -1);
        count(after, 1);
    }

    private void count(long hits, int change) {
        if (hits == 1) {
            seenOnce += change;
        } else if (hits == 2) {
            seenTwice += change;
        }
    }

    long seenOnce() {
        return seenOnce;
    }

    /** The bias-corrected estimate f₁(f₁ − 1) / 2(f₂ + 1), with f_k the number hit k times. */
    long estimatedUnseen() {
        return Math.round(seenOnce * (seenOnce - 1) / (2.0 * (seenTwice + 1)));
    }
}

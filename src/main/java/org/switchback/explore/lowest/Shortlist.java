package org.switchback.explore.lowest;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.Sighting;
import org.switchback.explore.Workbench;

/** Picks the few minima of one leg that are worth the cost of certifying: a Hessian outweighs many quenches. */
final class Shortlist {
    private final Orders orders;
    private final double resolution;

    /** The lowest that the catalogue seems to lack. */
    private @Nullable Candidate novel;

    /** One that seems to be the catalogue's lowest. It is either a hit, or a new record by a hair. */
    private @Nullable Candidate tie;

    Shortlist(Orders orders, double resolution) {
        this.orders = orders;
        this.resolution = resolution;
    }

    void consider(Candidate candidate) {
        double energy = candidate.energy();
        if (energy >= orders.keepBelow() || (novel != null && energy >= novel.energy())) {
            return;
        }
        double[] kept = orders.kept();
        int found = Arrays.binarySearch(kept, energy - resolution);
        int nearest = found < 0 ? -1 - found : found;
        if (nearest == kept.length || kept[nearest] > energy + resolution) {
            novel = candidate;
        } else if (nearest == 0 && (tie == null || energy < tie.energy())) {
            tie = candidate;
        }
    }

    boolean hasMetTarget() {
        return novel != null && novel.energy() <= orders.goodEnough();
    }

    /** Adds its minima to the findings. Once the run is out of time, only a new record is worth the wait. */
    void certify(Workbench bench) {
        boolean isRecord = novel != null && novel.energy() < orders.lowest();
        if (isRecord || !bench.shouldStop()) {
            settle(novel, bench);
        }
        if (!isRecord && !bench.shouldStop()) {
            settle(tie, bench);
        }
    }

    private static void settle(@Nullable Candidate candidate, Workbench bench) {
        if (candidate != null) {
            bench.minimiser().start(candidate.coordinates());
            Sighting minimum = bench.admission().minimum(bench.minimiser());
            if (minimum != null) {
                bench.findings().sightings.add(minimum);
            }
        }
    }
}

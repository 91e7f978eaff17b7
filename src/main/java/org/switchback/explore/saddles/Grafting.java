package org.switchback.explore.saddles;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.switchback.geometry.Hollows;
import org.switchback.geometry.Neighbours;
import org.switchback.numeric.Vectors;
import org.switchback.potential.ClusterModel;

/** Moves a loosely held atom to another hollow of the surface. One instance serves one thread. */
final class Grafting {
    /** Each contact makes an atom this many times less likely to be the one. */
    private static final double RELUCTANCE = 4;

    /** In bond lengths: a hollow this near the atom is the one that it sits in. */
    private static final double OWN_PLACE = 0.5;

    private final ClusterModel model;
    private final Neighbours neighbours;
    private final Hollows hollows;
    private final boolean[] present;
    private final double[] grafted;
    private final double[] home = new double[3];
    private final double[] site = new double[3];
    private double[] sites = new double[96];
    private int siteCount;

    Grafting(ClusterModel model) {
        this.model = model;
        this.neighbours = new Neighbours(model.contacts());
        this.hollows = new Hollows(model.contacts(), this::offer);
        this.present = new boolean[model.atoms()];
        this.grafted = new double[model.size()];
    }

    /** The changed structure, in a work array, or null if the atom that was drawn has nowhere to go. */
    double @Nullable [] graft(double[] position, UniformRandomProvider random) {
        Arrays.fill(present, true);
        neighbours.measure(position, present);
        int atom = neighbours.looseAtom(RELUCTANCE, random);
        present[atom] = false;
        System.arraycopy(position, 3 * atom, home, 0, 3);
        siteCount = 0;
        hollows.find(position, present, atom);
        if (siteCount == 0) {
            return null;
        }
        Vectors.copy(position, grafted);
        System.arraycopy(sites, 3 * random.nextInt(siteCount), grafted, 3 * atom, 3);
        return grafted;
    }

    private void offer(double x, double y, double z) {
        site[0] = x;
        site[1] = y;
        site[2] = z;
        if (Vectors.distance(site, home) > OWN_PLACE * model.scale().length()) {
            if (3 * siteCount == sites.length) {
                sites = Arrays.copyOf(sites, 2 * sites.length);
            }
            System.arraycopy(site, 0, sites, 3 * siteCount++, 3);
        }
    }
}

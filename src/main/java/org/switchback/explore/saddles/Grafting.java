package org.switchback.explore.saddles;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.switchback.geometry.Hollows;
import org.switchback.geometry.Neighbours;
import org.switchback.numeric.Geometry;
import org.switchback.numeric.Vectors;
import org.switchback.potential.ClusterModel;

/**
 * Moves a loosely held bystander of a rearrangement to another hollow of the surface. One instance serves one thread.
 */
final class Grafting {
    /** Each contact makes an atom this many times less likely to be the one. */
    private static final double RELUCTANCE = 4;

    /** In bond lengths: a hollow this near the atom is the one that it sits in. */
    private static final double OWN_PLACE = 0.5;

    /** An atom with more than this share of the mode's square is no bystander; nor is one that bridges two others. */
    private static final double ACTIVE = 0.4;

    /**
     * Each contact makes a hollow this many times less likely. Deep ones are offered several times, and climbs find
     * them anyway.
     */
    private static final double SHUNNING = 8;

    private final ClusterModel model;
    private final Neighbours neighbours;
    private final Hollows hollows;
    private final boolean[] present;
    private final boolean[] bystanders;
    private final double[] grafted;
    private final double[] home = new double[3];
    private final double[] site = new double[3];

    /** For each hollow: x, y, z and the sum of the weights so far. */
    private double[] sites = new double[128];

    private int siteCount;
    private double totalWeight;
    private int atom;

    Grafting(ClusterModel model) {
        this.model = model;
        this.neighbours = new Neighbours(model.contacts());
        this.hollows = new Hollows(model.contacts(), this::offer);
        this.present = new boolean[model.atoms()];
        this.bystanders = new boolean[model.atoms()];
        this.grafted = new double[model.size()];
    }

    /** The changed saddle, in a work array, or null if no bystander was drawn that has somewhere to go. */
    double @Nullable [] graft(double[] position, double[] mode, UniformRandomProvider random) {
        neighbours.measure(position);
        for (int other = 0; other < bystanders.length; other++) {
            bystanders[other] =
                    Geometry.squaredMove(mode, other) < ACTIVE && neighbours.contacts(other) >= model.dimension();
        }
        atom = neighbours.looseAtom(RELUCTANCE, bystanders, random);
        if (atom < 0) {
            return null;
        }
        Arrays.fill(present, true);
        present[atom] = false;
        System.arraycopy(position, 3 * atom, home, 0, 3);
        Vectors.copy(position, grafted);
        siteCount = 0;
        totalWeight = 0;
        hollows.find(position, present, atom);
        double draw = totalWeight * random.nextDouble();
        for (int place = 0; place < 4 * siteCount; place += 4) {
            if (draw < sites[place + 3]) {
                System.arraycopy(sites, place, grafted, 3 * atom, 3);
                return grafted;
            }
        }
        return null;
    }

    private void offer(double x, double y, double z) {
        site[0] = x;
        site[1] = y;
        site[2] = z;
        if (Vectors.distance(site, home) > OWN_PLACE * model.scale().length()) {
            if (4 * siteCount == sites.length) {
                sites = Arrays.copyOf(sites, 2 * sites.length);
            }
            totalWeight += weightOfSite();
            System.arraycopy(site, 0, sites, 4 * siteCount, 3);
            sites[4 * siteCount++ + 3] = totalWeight;
        }
    }

    private double weightOfSite() {
        System.arraycopy(site, 0, grafted, 3 * atom, 3);
        double weight = 1;
        for (int other = 0; other < present.length; other++) {
            if (other != atom && model.contacts().touch(grafted, atom, other)) {
                weight /= SHUNNING;
            }
        }
        return weight;
    }
}

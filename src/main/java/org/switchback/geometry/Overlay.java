package org.switchback.geometry;

import java.util.Arrays;

/**
 * A rotation of one shape and a pairing of its atoms with those of another, improved in turn until they prove a match
 * or stop improving. Reusable, and for one thread.
 */
public final class Overlay {
    /** A guess that leads anywhere settles in two or three rounds. */
    private static final int MAX_ROUNDS = 8;

    /** A round that leaves more than this share of the misfit has found the same pairs again. */
    private static final double STALLED = 0.999;

    /** The first few atoms may be further out than is typical before a guess is dropped. */
    private static final int GRACE_ATOMS = 3;

    final Shape from;
    final Shape to;
    final boolean flat;
    private final Rotation rotation;
    private final int[] partners;
    private final boolean[] taken;

    /** Works on two shapes of one formula, which may be the same object; {@code flat} is for two dimensions. */
    public Overlay(Shape from, Shape to, boolean flat) {
        this.from = from;
        this.to = to;
        this.flat = flat;
        rotation = new Rotation(flat);
        partners = new int[from.size()];
        taken = new boolean[from.size()];
    }

    /** Whether this one-to-one pairing of like atoms, by rank, comes within the RMSD under its best rotation. */
    public boolean tryPairing(int[] pairing, boolean mirror, double rmsd) {
        System.arraycopy(pairing, 0, partners, 0, partners.length);
        rotation.fit(from.points, to.points, partners, mirror);
        return misfit() <= partners.length * rmsd * rmsd;
    }

    /** Whether laying one frame on the other leads to a one-to-one pairing within the RMSD. */
    boolean tryFrames(Frame fromFrame, Frame toFrame, boolean mirror, Tolerances tolerances) {
        rotation.between(fromFrame, toFrame, mirror);
        double allowed = partners.length * tolerances.rmsd() * tolerances.rmsd();
        double previous = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            double nearest = pairWithNearest(tolerances);
            if (nearest == Double.POSITIVE_INFINITY) {
                return false;
            }
            boolean oneToOne = isOneToOne();
            if (nearest <= allowed) {
                if (oneToOne) {
                    return true;
                }
                Assignment.solve(from, to, rotation, partners);
                oneToOne = true;
            }
            refit();
            double fitted = misfit();
            if (fitted > allowed) {
                if (fitted > STALLED * previous) {
                    return false;
                }
                previous = fitted;
            } else if (oneToOne) {
                return true;
            }
        }
        return false;
    }

    /**
     * Lays one frame on the other, and sums the squared distances to the nearest like atoms, each up to a cap so that
     * a few strays do not count. Gives up once the sum passes the limit.
     */
    double roughMisfit(Frame fromFrame, Frame toFrame, boolean mirror, double squaredCap, double limit) {
        rotation.between(fromFrame, toFrame, mirror);
        double sum = 0;
        for (int rank = partners.length - 1; rank >= 0 && sum <= limit; rank--) {
            sum += Math.min(squaredCap, pairWithNearest(rank, squaredCap, Double.POSITIVE_INFINITY));
        }
        return sum;
    }

    /** Lays one frame on the other, then takes the best pairs and the best rotation in turn until neither gains. */
    void settle(Frame fromFrame, Frame toFrame, boolean mirror) {
        rotation.between(fromFrame, toFrame, mirror);
        double previous = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            Assignment.solve(from, to, rotation, partners);
            refit();
            double fitted = misfit();
            if (fitted > STALLED * previous) {
                return;
            }
            previous = fitted;
        }
    }

    /** The sum of squared distances to the nearest like atoms, or infinity as soon as the rotation is hopeless. */
    private double pairWithNearest(Tolerances tolerances) {
        double typical = tolerances.guess() * tolerances.guess();
        double limit = GRACE_ATOMS * typical;
        double sum = 0;
        // Outer atoms first: a wrong rotation moves them most.
        for (int rank = partners.length - 1; rank >= 0 && sum <= limit; rank--) {
            limit += typical;
            sum += pairWithNearest(rank, limit - sum, tolerances.single());
        }
        return sum;
    }

    /** Searches outwards from the same rank, until the difference in radius alone exceeds the best distance. */
    private double pairWithNearest(int rank, double squaredReach, double radialReach) {
        double x = rotation.image(from.points, rank, 0);
        double y = rotation.image(from.points, rank, 1);
        double z = rotation.image(from.points, rank, 2);
        double radius = from.radii[rank];
        double best = squaredReach;
        int partner = -1;
        for (int other = rank; other < to.speciesEnd[rank]; other++) {
            double gap = to.radii[other] - radius;
            if (gap > radialReach || (gap > 0 && gap * gap > best)) {
                break;
            }
            double squared = squaredDistance(x, y, z, other);
            if (squared < best) {
                best = squared;
                partner = other;
            }
        }
        for (int other = rank - 1; other >= to.speciesStart[rank]; other--) {
            double gap = radius - to.radii[other];
            if (gap > radialReach || (gap > 0 && gap * gap > best)) {
                break;
            }
            double squared = squaredDistance(x, y, z, other);
            if (squared < best) {
                best = squared;
                partner = other;
            }
        }
        partners[rank] = partner;
        return partner < 0 ? Double.POSITIVE_INFINITY : best;
    }

    private double squaredDistance(double x, double y, double z, int rank) {
        double dx = x - to.points[3 * rank];
        double dy = y - to.points[3 * rank + 1];
        double dz = z - to.points[3 * rank + 2];
        return dx * dx + dy * dy + dz * dz;
    }

    private boolean isOneToOne() {
        Arrays.fill(taken, false);
        for (int partner : partners) {
            if (taken[partner]) {
                return false;
            }
            taken[partner] = true;
        }
        return true;
    }

    private double misfit() {
        double sum = 0;
        for (int rank = 0; rank < partners.length; rank++) {
            sum += rotation.miss(from.points, rank, to.points, partners[rank]);
        }
        return sum;
    }

    /** Makes the rotation the best one of its handedness for the present pairs. */
    public void refit() {
        rotation.fit(from.points, to.points, partners, rotation.mirrored());
    }

    public double rmsd() {
        return Math.sqrt(misfit() / partners.length);
    }

    /** The largest distance between partners. */
    public double largestMiss() {
        double largest = 0;
        for (int rank = 0; rank < partners.length; rank++) {
            largest = Math.max(largest, rotation.miss(from.points, rank, to.points, partners[rank]));
        }
        return Math.sqrt(largest);
    }

    public boolean mirrored() {
        return rotation.mirrored();
    }

    public boolean pairsEachWithItself() {
        for (int rank = 0; rank < partners.length; rank++) {
            if (partners[rank] != rank) {
                return false;
            }
        }
        return true;
    }

    /** For each rank of the first shape, its partner's rank in the second. */
    public int[] pairing() {
        return partners.clone();
    }

    /** The orthogonal matrix, by rows, that takes the first shape to the second. */
    public double[] matrix() {
        return rotation.matrix.clone();
    }
}

package org.switchback.geometry;

import java.util.Arrays;

/** The one-to-one pairing of like atoms with the least sum of squared distances, by shortest augmenting paths. */
final class Assignment {
    private static final int NONE = -1;

    private final Shape from;
    private final Shape to;
    private final Rotation rotation;
    private final int[] partners;
    private final int[] owners;
    private final double[] prices;

    private Assignment(Shape from, Shape to, Rotation rotation, int[] partners) {
        this.from = from;
        this.to = to;
        this.rotation = rotation;
        this.partners = partners;
        owners = new int[partners.length];
        prices = new double[partners.length];
        Arrays.fill(owners, NONE);
    }

    /** Overwrites {@code partners}, which gives for each rank of one shape a rank of the other. */
    static void solve(Shape from, Shape to, Rotation rotation, int[] partners) {
        Assignment assignment = new Assignment(from, to, rotation, partners);
        for (int rank = 0; rank < partners.length; rank++) {
            assignment.seat(rank);
        }
    }

    /** Dijkstra's search for the cheapest chain of moves that frees a place for the newcomer. */
    private void seat(int newcomer) {
        int start = from.speciesStart[newcomer];
        int end = from.speciesEnd[newcomer];
        double[] cost = new double[end];
        int[] claimant = new int[end];
        boolean[] settled = new boolean[end];
        Arrays.fill(cost, Double.POSITIVE_INFINITY);
        int mover = newcomer;
        double spent = 0;
        int place;
        while (true) {
            place = NONE;
            for (int j = start; j < end; j++) {
                if (!settled[j]) {
                    double total = spent + reducedCost(mover, j);
                    if (total < cost[j]) {
                        cost[j] = total;
                        claimant[j] = mover;
                    }
                    if (place == NONE || cost[j] < cost[place]) {
                        place = j;
                    }
                }
            }
            if (owners[place] == NONE) {
                break;
            }
            settled[place] = true;
            mover = owners[place];
            spent = cost[place] - reducedCost(mover, place);
        }
        for (int j = start; j < end; j++) {
            if (settled[j]) {
                prices[j] += cost[place] - cost[j];
            }
        }
        do {
            mover = claimant[place];
            int vacated = partners[mover];
            partners[mover] = place;
            owners[place] = mover;
            place = vacated;
        } while (mover != newcomer);
    }

    private double reducedCost(int rank, int place) {
        return rotation.miss(from.points, rank, to.points, place) + prices[place];
    }
}

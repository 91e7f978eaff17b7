package org.switchback.potential;

import java.util.Arrays;
import org.switchback.numeric.Geometry;
import org.switchback.numeric.Vectors;

/**
 * Pairs for plain loops: each atom's partners of lower number, in rising order. Under a cut-off they are picked from a
 * wider list that lasts while the atoms move little. The order is the same however old that list is, and so are the
 * bits.
 */
final class ListedPairs implements Pairs {
    /** The wider list reaches farther by this share of the cut-off. */
    private static final double SKIN = 0.12;

    private final int atoms;
    private final double cutoff;
    private final double[] position;
    private final double[] direction;
    private final double[] listedAt;

    // An atom's partners lie between its start and the next atom's.
    private final int[] candidateStarts;
    private final int[] starts;
    private int[] candidates = {};
    private int[] firsts = {};
    private int[] seconds = {};

    /** The cut-off may be infinite. */
    ListedPairs(int atoms, double cutoff) {
        this.atoms = atoms;
        this.cutoff = cutoff;
        position = new double[3 * atoms];
        direction = new double[3 * atoms];
        listedAt = new double[3 * atoms];
        Arrays.fill(listedAt, Double.NaN);
        candidateStarts = new int[atoms + 1];
        starts = new int[atoms + 1];
    }

    @Override
    public void measure(double[] at, PairTerms terms) {
        Vectors.copy(at, position);
        if (hasMovedFar()) {
            listCandidates();
            terms.reserve(candidates.length);
        }
        for (int atom = 1; atom < atoms; atom++) {
            starts[atom + 1] = pick(atom, terms.separations);
        }
        terms.count = starts[atoms];
    }

    private int pick(int atom, double[] squared) {
        double limit = cutoff * cutoff;
        double x = position[3 * atom];
        double y = position[3 * atom + 1];
        double z = position[3 * atom + 2];
        int count = starts[atom];
        for (int rank = candidateStarts[atom], end = candidateStarts[atom + 1]; rank < end; rank++) {
            int other = candidates[rank];
            double dx = x - position[3 * other];
            double dy = y - position[3 * other + 1];
            double dz = z - position[3 * other + 2];
            double square = dx * dx + dy * dy + dz * dz;
            // Written so that NaN is kept, and shows in the energy.
            if (!(square >= limit)) {
                firsts[count] = atom;
                seconds[count] = other;
                squared[count++] = square;
            }
        }
        return count;
    }

    private boolean hasMovedFar() {
        double allowed = 0.5 * SKIN * cutoff;
        for (int i = 0; i < position.length; i += 3) {
            double dx = position[i] - listedAt[i];
            double dy = position[i + 1] - listedAt[i + 1];
            double dz = position[i + 2] - listedAt[i + 2];
            if (!(dx * dx + dy * dy + dz * dz < allowed * allowed)) {
                return true;
            }
        }
        return false;
    }

    private void listCandidates() {
        Vectors.copy(position, listedAt);
        double reach = (1 + SKIN) * cutoff;
        int count = 0;
        for (int atom = 1; atom < atoms; atom++) {
            if (candidates.length < count + atom) {
                candidates = Arrays.copyOf(candidates, Math.min(2 * (count + atom), atoms * (atoms - 1) / 2));
            }
            for (int other = 0; other < atom; other++) {
                if (!(Geometry.squaredDistance(position, atom, other) >= reach * reach)) {
                    candidates[count++] = other;
                }
            }
            candidateStarts[atom + 1] = count;
        }
        if (firsts.length < candidates.length) {
            firsts = new int[candidates.length];
            seconds = new int[candidates.length];
        }
    }

    @Override
    public int first(int pair) {
        return firsts[pair];
    }

    @Override
    public int second(int pair) {
        return seconds[pair];
    }

    @Override
    public void stretch(double[] along, double[] stretches) {
        Vectors.copy(along, direction);
        for (int pair = 0, count = starts[atoms]; pair < count; pair++) {
            int i = 3 * firsts[pair];
            int j = 3 * seconds[pair];
            stretches[pair] = (position[i] - position[j]) * (along[i] - along[j])
                    + (position[i + 1] - position[j + 1]) * (along[i + 1] - along[j + 1])
                    + (position[i + 2] - position[j + 2]) * (along[i + 2] - along[j + 2]);
        }
    }

    @Override
    public void collect(double[] toFirst, double[] toSecond, double[] sums) {
        for (int atom = 0; atom < atoms; atom++) {
            double sum = 0;
            for (int pair = starts[atom], end = starts[atom + 1]; pair < end; pair++) {
                sum += toFirst[pair];
                sums[seconds[pair]] += toSecond[pair];
            }
            sums[atom] = sum;
        }
    }

    @Override
    public void spread(double[] base, double[] values, double[] toFirst, double[] toSecond, double[] result) {
        for (int pair = 0, count = starts[atoms]; pair < count; pair++) {
            result[pair] = base[pair] + toFirst[pair] * values[firsts[pair]] + toSecond[pair] * values[seconds[pair]];
        }
    }

    @Override
    public void pull(double[] weights, double[] result) {
        Arrays.fill(result, 0);
        addDifferences(position, weights, result);
    }

    @Override
    public void addDrag(double[] weights, double[] result) {
        addDifferences(direction, weights, result);
    }

    private void addDifferences(double[] vector, double[] weights, double[] result) {
        for (int atom = 1; atom < atoms; atom++) {
            double x = vector[3 * atom];
            double y = vector[3 * atom + 1];
            double z = vector[3 * atom + 2];
            double sumX = 0;
            double sumY = 0;
            double sumZ = 0;
            for (int pair = starts[atom], end = starts[atom + 1]; pair < end; pair++) {
                int j = 3 * seconds[pair];
                double alongX = weights[pair] * (x - vector[j]);
                double alongY = weights[pair] * (y - vector[j + 1]);
                double alongZ = weights[pair] * (z - vector[j + 2]);
                sumX += alongX;
                sumY += alongY;
                sumZ += alongZ;
                result[j] -= alongX;
                result[j + 1] -= alongY;
                result[j + 2] -= alongZ;
            }
            result[3 * atom] += sumX;
            result[3 * atom + 1] += sumY;
            result[3 * atom + 2] += sumZ;
        }
    }
}

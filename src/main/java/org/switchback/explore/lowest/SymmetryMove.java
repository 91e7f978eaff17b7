package org.switchback.explore.lowest;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.switchback.geometry.Axes;
import org.switchback.geometry.Operation;
import org.switchback.numeric.Geometry;
import org.switchback.numeric.Vectors;
import org.switchback.potential.ClusterModel;

/**
 * Keeps a half or a third of a cluster, and replaces the rest by its images in a mirror or about an axis. The mirror or
 * axis takes inner atoms onto their like, so the pieces fit where they meet. This rebuilds a core in one step, and
 * copies whatever is good in one part of it.
 */
final class SymmetryMove implements Move {
    // Lengths are in bonds.

    /** Of the moves. The rest turn, most of them by half a circle. */
    private static final double MIRROR_SHARE = 0.7;

    private static final double HALF_TURN_SHARE = 0.65;

    /** The atoms that fix the mirror or axis come from this innermost share, and lie this near each other. */
    private static final double INNER_SHARE = 0.5;

    private static final double FARTHEST_APART = 1.9;

    /** A mirror or axis farther from the centre than this would change the number of atoms too much. */
    private static final double OFF_CENTRE = 0.5;

    /** How far an atom's image may lie from another atom and still be taken to fall on it. */
    private static final double MISFIT = 0.3;

    /** The best fitting of up to this many axes is used, as most fit badly. Nearly any such mirror will do. */
    private static final int MOST_RIVALS = 10;

    /** Atoms this far outside the kept part are copied too, so that no gap opens along the seam. */
    private static final double SEAM = 0.25;

    private static final int MAX_DRAWS = 2000;

    /** An operation about the point {@link #anchor}, which it repeats {@code fold} times to come round. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Element(Operation operation, int fold, double[] anchor) {
        void map(double[] point) {
            Vectors.addScaled(point, -1, anchor);
            operation.apply(point, 0, point, 0);
            Vectors.addScaled(point, 1, anchor);
        }
    }

    private final ClusterModel model;
    private final double length;
    private final LatticeMove lattice;
    private final Draft draft;
    private final boolean[] present;
    private final double[] radii;
    private final int[] inner;
    private final double[] point = new double[3];
    private final double[] image = new double[3];
    private final double[] sum = new double[3];
    private final double[] direction = new double[3];
    private int innerCount;

    SymmetryMove(ClusterModel model, LatticeMove lattice) {
        this.model = model;
        this.length = model.scale().length();
        this.lattice = lattice;
        this.draft = new Draft(model);
        this.present = new boolean[model.atoms()];
        this.radii = new double[model.atoms()];
        this.inner = new int[model.atoms()];
    }

    @Override
    public boolean apply(double[] position, UniformRandomProvider random) {
        listInnerAtoms(position);
        Element element = random.nextDouble() < MIRROR_SHARE
                ? drawMirror(position, random)
                : drawAxis(position, random.nextDouble() < HALF_TURN_SHARE ? 2 : 3, random);
        if (element == null) {
            return false;
        }
        copyOnePart(position, element, random);
        return draft.deal(position, present, random) && lattice.complete(position, present, random);
    }

    private void listInnerAtoms(double[] position) {
        Arrays.setAll(radii, atom -> Geometry.squaredMove(position, atom));
        Arrays.sort(radii);
        double limit = radii[(int) (INNER_SHARE * radii.length)];
        innerCount = 0;
        for (int atom = 0; atom < radii.length; atom++) {
            if (Geometry.squaredMove(position, atom) <= limit) {
                inner[innerCount++] = atom;
            }
        }
    }

    /** The plane halfway between two like atoms. */
    private @Nullable Element drawMirror(double[] position, UniformRandomProvider random) {
        for (int draw = 0; draw < MAX_DRAWS; draw++) {
            int first = inner[random.nextInt(innerCount)];
            int second = inner[random.nextInt(innerCount)];
            if (areExchangeable(position, first, second)) {
                double[] normal = difference(position, first, second);
                Vectors.normalise(normal);
                double[] anchor = mean(position, first, second);
                if (Math.abs(Vectors.dot(normal, anchor)) < OFF_CENTRE * length) {
                    return new Element(Operation.mirror(normal), 2, anchor);
                }
            }
        }
        return null;
    }

    private @Nullable Element drawAxis(double[] position, int fold, UniformRandomProvider random) {
        Element best = null;
        int mostFitting = -1;
        for (int draw = 0, rivals = random.nextInt(MOST_RIVALS); draw < MAX_DRAWS && rivals >= 0; draw++) {
            int first = inner[random.nextInt(innerCount)];
            int second = inner[random.nextInt(innerCount)];
            Element element = areExchangeable(position, first, second)
                    ? axisThatTakes(position, first, second, fold, random)
                    : null;
            if (element != null) {
                rivals--;
                int fitting = countFitting(position, element);
                // An axis that the core has already would change nothing.
                if (fitting > mostFitting && fitting < innerCount) {
                    mostFitting = fitting;
                    best = element;
                }
            }
        }
        return best;
    }

    /** An axis that takes the first atom to the second, and passes near the centre; null if the one drawn does not. */
    private @Nullable Element axisThatTakes(
            double[] position, int first, int second, int fold, UniformRandomProvider random) {
        int third = inner[random.nextInt(innerCount)];
        double[] side = difference(position, first, second);
        double[] axis = {0, 0, 1};
        double[] anchor;
        if (fold == 3) {
            if (!areExchangeable(position, first, third) || !areExchangeable(position, second, third)) {
                return null;
            }
            anchor = mean(position, first, second, third);
            double[] otherSide = difference(position, first, third);
            Arrays.setAll(axis, component -> Axes.cross(side, otherSide, 0, component));
        } else {
            anchor = mean(position, first, second);
            if (model.dimension() == 3) {
                // It also passes through a third atom, or between that and a fourth.
                Vectors.combine(
                        1,
                        mean(position, third, random.nextBoolean() ? third : inner[random.nextInt(innerCount)]),
                        -1,
                        anchor,
                        axis);
            }
        }
        if (!(Vectors.normalise(axis) > MISFIT * length)) {
            return null;
        }
        Vectors.addScaled(anchor, -Vectors.dot(anchor, axis), axis);
        if (Vectors.norm(anchor) > OFF_CENTRE * length) {
            return null;
        }
        Element element = new Element(Operation.turn(fold, axis), fold, anchor);
        return fallsOnAnAtom(position, first, element) && fallsOnAnAtom(position, third, element) ? element : null;
    }

    private int countFitting(double[] position, Element element) {
        int fitting = 0;
        for (int rank = 0; rank < innerCount; rank++) {
            fitting += fallsOnAnAtom(position, inner[rank], element) ? 1 : 0;
        }
        return fitting;
    }

    private boolean fallsOnAnAtom(double[] position, int atom, Element element) {
        System.arraycopy(position, 3 * atom, image, 0, 3);
        element.map(image);
        for (int i = 0; i < position.length; i += 3) {
            double x = position[i] - image[0];
            double y = position[i + 1] - image[1];
            double z = position[i + 2] - image[2];
            if (x * x + y * y + z * z < MISFIT * MISFIT * length * length) {
                return true;
            }
        }
        return false;
    }

    /** The part kept is that whose atoms lie farther along a random direction than their images do. */
    private void copyOnePart(double[] position, Element element, UniformRandomProvider random) {
        Axes.unit(direction, model.dimension(), random);
        double[] turned = direction.clone();
        element.operation().apply(turned, 0, turned, 0);
        double margin = SEAM * length * Vectors.distance(direction, turned);
        draft.clear();
        for (int atom = 0; atom < model.atoms(); atom++) {
            System.arraycopy(position, 3 * atom, point, 0, 3);
            Vectors.copy(point, image);
            Vectors.copy(point, sum);
            boolean kept = true;
            for (int copy = 1; copy < element.fold(); copy++) {
                element.map(image);
                Vectors.addScaled(sum, 1, image);
                kept &= Vectors.dot(image, direction) < Vectors.dot(point, direction) + margin;
            }
            if (kept
                    && Vectors.distance(point, image)
                            < Draft.SAME_SITE * model.bond(atom, atom).length()) {
                Vectors.scale(sum, 1.0 / element.fold());
                draft.add(sum, atom);
            } else if (kept) {
                for (int copy = 0; copy < element.fold(); copy++) {
                    draft.add(point, atom);
                    element.map(point);
                }
            }
        }
    }

    private boolean areExchangeable(double[] position, int first, int second) {
        return first != second
                && model.species(first) == model.species(second)
                && Geometry.squaredDistance(position, first, second)
                        < FARTHEST_APART * FARTHEST_APART * length * length;
    }

    private static double[] difference(double[] position, int from, int to) {
        double[] difference = new double[3];
        Arrays.setAll(difference, axis -> position[3 * to + axis] - position[3 * from + axis]);
        return difference;
    }

    private static double[] mean(double[] position, int... atoms) {
        double[] mean = new double[3];
        for (int atom : atoms) {
            for (int axis = 0; axis < 3; axis++) {
                mean[axis] += position[3 * atom + axis] / atoms.length;
            }
        }
        return mean;
    }
}

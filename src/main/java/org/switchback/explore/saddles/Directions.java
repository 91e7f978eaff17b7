package org.switchback.explore.saddles;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.geometry.Axes;
import org.switchback.geometry.Contacts;
import org.switchback.geometry.Neighbours;
import org.switchback.numeric.Vectors;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.RigidModes;

/** Draws first directions from a structure's geometry alone. One instance serves one thread and allocates nothing. */
final class Directions {
    /** In bond lengths: the reach of second neighbours. */
    private static final double SECOND_NEIGHBOURS = 1.8;

    /** Each contact makes an atom this many times less likely to be chosen, so most are from the surface. */
    private static final double RELUCTANCE = 1.45;

    /** An atom with more contacts than this is too hemmed in to move alone. */
    private static final int SURFACE_CONTACTS = 8;

    /** Turning by this each time keeps the bearings evenly spread, however many there are. */
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    /** A lone atom moves this much outward for each unit along the surface, to clear its neighbours. */
    private static final double LIFT = 0.5;

    /** A trace of every direction, so that no symmetry of the start survives. */
    private static final double BLUR = 2e-3;

    /** The share of slides and twists that follow the packing. The rest have random planes. */
    private static final double ALONG_LATTICE = 0.7;

    /** In bond lengths: atoms this far below a plane still belong to its layer. */
    private static final double LAYER = 0.15;

    private final ClusterModel model;
    private final Contacts contacts;
    private final Neighbours neighbours;
    private final RigidModes rigid;
    private final double[] direction;
    private final int[] surface;
    private final double[] arrow = new double[3];
    private final double[] normal = new double[3];
    private final double[] pivot = new double[3];

    Directions(ClusterModel model) {
        this.model = model;
        this.contacts = model.contacts();
        this.neighbours = new Neighbours(contacts);
        this.rigid = new RigidModes(model.atoms(), model.dimension());
        this.surface = new int[model.atoms()];
        this.direction = new double[model.size()];
    }

    /**
     * A unit internal direction at a centred structure, in a work array.
     *
     * @param turn counts the legs from this structure, so that they can take its atoms in turn
     */
    double[] draw(Motion motion, double[] position, long turn, UniformRandomProvider random) {
        Arrays.fill(direction, 0);
        switch (motion) {
            case ONE_ATOM -> sweep(position, turn);
            case GROUP -> moveTogether(position, looseAtom(position, random), random);
            case PATCH -> scatter(position, looseAtom(position, random), Contacts.RANGE, random);
            case ALL_ATOMS -> scatter(position, 0, Double.POSITIVE_INFINITY, random);
            case SLIDE, TWIST -> shear(position, looseAtom(position, random), motion == Motion.TWIST, random);
            case BREAK_BOND -> alongBond(position, 0, Contacts.RANGE, 1, random);
            case MAKE_BOND -> alongBond(position, Contacts.RANGE, SECOND_NEIGHBOURS, -1, random);
        }
        for (int i = 0; i < direction.length; i++) {
            direction[i] += BLUR * (2 * random.nextDouble() - 1);
        }
        rigid.update(position);
        rigid.project(direction);
        Vectors.normalise(direction);
        return direction;
    }

    /**
     * Each surface atom in turn, and on each lap another way: such legs repeat themselves far less than random ones.
     */
    private void sweep(double[] position, long turn) {
        neighbours.measure(position);
        int count = 0;
        for (int atom = 0; atom < model.atoms(); atom++) {
            if (neighbours.contacts(atom) <= SURFACE_CONTACTS) {
                surface[count++] = atom;
            }
        }
        int atom = count == 0 ? (int) (turn % model.atoms()) : surface[(int) (turn % count)];
        long lap = turn / Math.max(1, count);
        findOutward(position, atom);
        // Any fixed bearing serves as north, since a catalogued structure lies at no particular angle.
        arrow[0] = 0.6;
        arrow[1] = 0.8;
        arrow[2] = 0;
        keepAcrossNormal();
        double north = StrictMath.cos(GOLDEN_ANGLE * lap);
        double east = StrictMath.sin(GOLDEN_ANGLE * lap);
        for (int axis = 0; axis < 3; axis++) {
            direction[3 * atom + axis] =
                    north * arrow[axis] + east * Axes.cross(normal, arrow, 0, axis) + LIFT * normal[axis];
        }
    }

    private int looseAtom(double[] position, UniformRandomProvider random) {
        neighbours.measure(position);
        return neighbours.looseAtom(RELUCTANCE, random);
    }

    /** Sets the normal to point away from an atom's contacts. */
    private void findOutward(double[] position, int atom) {
        Arrays.fill(normal, 0);
        for (int other = 0; other < model.atoms(); other++) {
            if (contacts.touch(position, atom, other)) {
                for (int axis = 0; axis < 3; axis++) {
                    normal[axis] += position[3 * atom + axis] - position[3 * other + axis];
                }
            }
        }
        Vectors.normalise(normal);
    }

    /** Along the surface, since atoms that are pulled straight out only evaporate. */
    private void moveTogether(double[] position, int atom, UniformRandomProvider random) {
        findOutward(position, atom);
        drawAcrossNormal(random);
        for (int other = 0; other < model.atoms(); other++) {
            if (other == atom || (contacts.touch(position, atom, other) && random.nextBoolean())) {
                System.arraycopy(arrow, 0, direction, 3 * other, 3);
            }
        }
    }

    private void scatter(double[] position, int atom, double range, UniformRandomProvider random) {
        for (int other = 0; other < model.atoms(); other++) {
            if (contacts.isWithin(position, atom, other, range)) {
                Axes.unit(arrow, model.dimension(), random);
                System.arraycopy(arrow, 0, direction, 3 * other, 3);
            }
        }
    }

    private void shear(double[] position, int atom, boolean twist, UniformRandomProvider random) {
        // A plane has no twist, so there it is a slide.
        boolean turning = twist && model.dimension() == 3;
        Axes.unit(normal, model.dimension(), random);
        Arrays.fill(pivot, 0);
        if (model.dimension() == 3 && random.nextDouble() < ALONG_LATTICE) {
            followLattice(position, turning, random);
        }
        Vectors.scale(normal, Math.copySign(1, Axes.height(position, atom, normal)));
        drawAcrossNormal(random);
        double plane =
                Axes.height(position, atom, normal) - LAYER * model.scale().length();
        for (int other = 0; other < model.atoms(); other++) {
            if (Axes.height(position, other, normal) >= plane) {
                for (int axis = 0; axis < 3; axis++) {
                    direction[3 * other + axis] = turning
                            ? Axes.cross(normal, position, other, axis) - Axes.cross(normal, pivot, 0, axis)
                            : arrow[axis];
                }
            }
        }
    }

    /**
     * Packings twist about their rows of atoms and slip on their close-packed layers, which a random normal seldom
     * hits.
     */
    private void followLattice(double[] position, boolean turning, UniformRandomProvider random) {
        int centre = neighbours.looseAtom(1 / RELUCTANCE, random);
        int count = neighbours.contacts(centre);
        if (count < 2) {
            return;
        }
        int first = neighbours.nearby(centre, random.nextInt(count));
        int second = neighbours.nearby(centre, random.nextInt(count));
        for (int rank = 0; rank < count && (second == first || !contacts.touch(position, first, second)); rank++) {
            second = neighbours.nearby(centre, rank);
        }
        for (int axis = 0; axis < 3; axis++) {
            pivot[axis] = position[3 * centre + axis];
            arrow[axis] = position[3 * first + axis] - pivot[axis];
        }
        for (int axis = 0; axis < 3; axis++) {
            normal[axis] = turning || second == first
                    ? arrow[axis]
                    : Axes.cross(arrow, position, second, axis) - Axes.cross(arrow, pivot, 0, axis);
        }
        Vectors.normalise(normal);
    }

    /** A random atom in a shell around this one, or the atom itself if the shell is empty. */
    private int partner(double[] position, int atom, double inner, double outer, UniformRandomProvider random) {
        int chosen = atom;
        int seen = 0;
        for (int other = 0; other < model.atoms(); other++) {
            if (other != atom
                    && contacts.isWithin(position, atom, other, outer)
                    && !contacts.isWithin(position, atom, other, inner)
                    && random.nextInt(++seen) == 0) {
                chosen = other;
            }
        }
        return chosen;
    }

    private void alongBond(double[] position, double inner, double outer, int sign, UniformRandomProvider random) {
        int atom = looseAtom(position, random);
        int partner = partner(position, atom, inner, outer, random);
        for (int axis = 0; axis < 3; axis++) {
            double apart = sign
                    * (position[3 * atom + axis] - position[3 * partner + axis])
                    / model.scale().length();
            direction[3 * atom + axis] = apart;
            direction[3 * partner + axis] = -apart;
        }
    }

    private void drawAcrossNormal(UniformRandomProvider random) {
        Axes.unit(arrow, model.dimension(), random);
        keepAcrossNormal();
    }

    private void keepAcrossNormal() {
        Vectors.addScaled(arrow, -Vectors.dot(arrow, normal), normal);
        Vectors.normalise(arrow);
    }
}

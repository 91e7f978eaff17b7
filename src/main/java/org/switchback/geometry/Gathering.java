package org.switchback.geometry;

import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.numeric.Geometry;
import org.switchback.numeric.Vectors;

/** Turns rough structures into ones that a minimiser takes to a single cluster, by geometry alone. */
public final class Gathering {
    /** In bond lengths: nearer than this, the repulsion would fling atoms out of the cluster. */
    private static final double OVERLAP = 0.7;

    /** In bond lengths: where overlapping atoms are put, with a margin so that the sweeps end. */
    private static final double PARTED = 0.85;

    /** In bond lengths, times the cube root of N (the square root in a plane): a little over a solid's radius. */
    private static final double BALL_RADIUS = 0.6;

    /** In bond lengths: enough to break a symmetry, too little to leave a basin. */
    private static final double SHAKE = 0.05;

    /** A scattered cluster shrinks by this each sweep, gently enough for overlaps to be parted as they arise. */
    private static final double SHRINK = 0.9;

    /** Far more than any start needs; it only bounds the time spent on absurd coordinates. */
    private static final int MAX_SWEEPS = 2000;

    private final Contacts contacts;
    private final Cohesion cohesion;

    public Gathering(Contacts contacts) {
        this.contacts = contacts;
        this.cohesion = new Cohesion(contacts);
    }

    /** Atoms placed at random in a ball, or a disc, at about the density of a liquid. They may overlap. */
    public double[] randomCluster(UniformRandomProvider random) {
        double radius =
                BALL_RADIUS * contacts.typicalLength() * StrictMath.pow(contacts.atoms(), 1.0 / contacts.dimension());
        double[] position = new double[3 * contacts.atoms()];
        double[] point = new double[3];
        for (int atom = 0; atom < contacts.atoms(); atom++) {
            do {
                for (int axis = 0; axis < contacts.dimension(); axis++) {
                    point[axis] = random.nextDouble(-radius, radius);
                }
            } while (Vectors.norm(point) > radius);
            System.arraycopy(point, 0, position, 3 * atom, 3);
        }
        return position;
    }

    /** Moves every atom a little, in place, to break any symmetry. */
    public void shake(double[] position, UniformRandomProvider random) {
        double reach = SHAKE * contacts.typicalLength();
        for (int i = 0; i < position.length; i++) {
            if (i % 3 < contacts.dimension()) {
                position[i] += random.nextDouble(-reach, reach);
            }
        }
    }

    /** Parts overlapping atoms and draws stray ones in, in place. A sound structure is only centred. */
    public void makeWhole(double[] position, UniformRandomProvider random) {
        Geometry.centre(position);
        for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
            if (partOverlaps(position, random)) {
                continue;
            }
            if (cohesion.isOnePiece(position)) {
                return;
            }
            Geometry.centre(position);
            Vectors.scale(position, SHRINK);
        }
    }

    /** One sweep over the pairs; says whether any overlapped. */
    private boolean partOverlaps(double[] position, UniformRandomProvider random) {
        boolean any = false;
        for (int i = 1; i < contacts.atoms(); i++) {
            for (int j = 0; j < i; j++) {
                double length = contacts.length(i, j);
                if (Geometry.squaredDistance(position, i, j) < OVERLAP * OVERLAP * length * length) {
                    part(position, i, j, PARTED * length, random);
                    any = true;
                }
            }
        }
        return any;
    }

    private void part(double[] position, int i, int j, double wanted, UniformRandomProvider random) {
        // The jitter gives coincident atoms a direction, and lets a squeezed chain buckle.
        for (int axis = 0; axis < contacts.dimension(); axis++) {
            position[3 * i + axis] += SHAKE * wanted * random.nextDouble(-1, 1);
        }
        double share = 0.5 * (wanted / Math.sqrt(Geometry.squaredDistance(position, i, j)) - 1);
        for (int axis = 0; axis < 3; axis++) {
            double push = share * (position[3 * i + axis] - position[3 * j + axis]);
            position[3 * i + axis] += push;
            position[3 * j + axis] -= push;
        }
    }
}

package org.switchback.geometry;

/** Finds where one more atom could rest on a cluster: touching three atoms, or two in a plane, and overlapping none. */
public final class Hollows {
    /** In bond lengths: sites nearer than this cannot both be occupied. */
    public static final double OVERLAP = 0.8;

    /** In bond lengths: the widest gap between two of the three, which is the diagonal of a pentagon. */
    private static final double WIDEST_GAP = 1.8;

    private final Contacts contacts;
    private final Neighbours neighbours;
    private final Taker taker;
    private double[] position = {};
    private int probe;

    /** Receives the hollows. One place may come several times, from different atoms around it. */
    public interface Taker {
        void offer(double x, double y, double z);
    }

    public Hollows(Contacts contacts, Taker taker) {
        this.contacts = contacts;
        this.neighbours = new Neighbours(contacts);
        this.taker = taker;
    }

    /** Offers every hollow among the atoms present, for an atom like {@code probeAtom}. */
    public void find(double[] coordinates, boolean[] present, int probeAtom) {
        position = coordinates;
        probe = probeAtom;
        neighbours.measure(position, present);
        for (int atom = 0; atom < present.length; atom++) {
            if (present[atom] && neighbours.isExposed(atom)) {
                findAround(atom);
            }
        }
    }

    private void findAround(int atom) {
        int count = neighbours.contacts(atom);
        for (int rank = 0; rank < count; rank++) {
            int second = neighbours.nearby(atom, rank);
            if (!neighbours.isExposed(second)) {
                continue;
            }
            if (contacts.dimension() == 2) {
                capPair(atom, second);
                continue;
            }
            for (int earlier = 0; earlier < rank; earlier++) {
                int third = neighbours.nearby(atom, earlier);
                if (neighbours.isExposed(third) && isNewTriple(atom, second, third)) {
                    capTriple(atom, second, third);
                }
            }
        }
    }

    /** A triangle of contacts is met from each corner, and taken from its first. */
    private boolean isNewTriple(int atom, int second, int third) {
        return contacts.touch(position, second, third)
                ? atom < second && atom < third
                : contacts.isWithin(position, second, third, WIDEST_GAP);
    }

    /** Caps the left side only, as each pair is met from both ends. */
    private void capPair(int atom, int second) {
        double x = position[3 * second] - position[3 * atom];
        double y = position[3 * second + 1] - position[3 * atom + 1];
        double squared = x * x + y * y;
        double along = 0.5 * (squared + squaredReach(atom) - squaredReach(second)) / squared;
        double across = Math.sqrt(squaredReach(atom) / squared - along * along);
        if (across >= 0) {
            offer(atom, along * x - across * y, along * y + across * x, 0);
        }
    }

    /** The two points where three spheres meet, as s u + t v ± h (u × v) from the first centre. */
    private void capTriple(int atom, int second, int third) {
        double ux = position[3 * second] - position[3 * atom];
        double uy = position[3 * second + 1] - position[3 * atom + 1];
        double uz = position[3 * second + 2] - position[3 * atom + 2];
        double vx = position[3 * third] - position[3 * atom];
        double vy = position[3 * third + 1] - position[3 * atom + 1];
        double vz = position[3 * third + 2] - position[3 * atom + 2];
        double uu = ux * ux + uy * uy + uz * uz;
        double vv = vx * vx + vy * vy + vz * vz;
        double uv = ux * vx + uy * vy + uz * vz;
        double alongU = 0.5 * (uu + squaredReach(atom) - squaredReach(second));
        double alongV = 0.5 * (vv + squaredReach(atom) - squaredReach(third));
        double determinant = uu * vv - uv * uv;
        double s = (alongU * vv - alongV * uv) / determinant;
        double t = (alongV * uu - alongU * uv) / determinant;
        double height = Math.sqrt((squaredReach(atom) - s * alongU - t * alongV) / determinant);
        for (int side = -1; side <= 1 && height >= 0; side += 2) {
            double h = side * height;
            offer(
                    atom,
                    s * ux + t * vx + h * (uy * vz - uz * vy),
                    s * uy + t * vy + h * (uz * vx - ux * vz),
                    s * uz + t * vz + h * (ux * vy - uy * vx));
        }
    }

    private double squaredReach(int atom) {
        double length = contacts.length(probe, atom);
        return length * length;
    }

    private void offer(int atom, double offsetX, double offsetY, double offsetZ) {
        double x = position[3 * atom] + offsetX;
        double y = position[3 * atom + 1] + offsetY;
        double z = position[3 * atom + 2] + offsetZ;
        for (int rank = 0; rank < neighbours.nearbyCount(atom); rank++) {
            int other = neighbours.nearby(atom, rank);
            double dx = position[3 * other] - x;
            double dy = position[3 * other + 1] - y;
            double dz = position[3 * other + 2] - z;
            if (dx * dx + dy * dy + dz * dz < OVERLAP * OVERLAP * squaredReach(other)) {
                return;
            }
        }
        taker.offer(x, y, z);
    }
}

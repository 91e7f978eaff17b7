package org.switchback.geometry;

/** Whether a cluster is in one piece. One instance serves one thread and allocates nothing. */
public final class Cohesion {
    /** In bond lengths. Across a wider gap every pair attracts, so the pieces cannot be at rest. */
    private static final double REACH = 1.5;

    private final Contacts contacts;
    private final int[] order;

    public Cohesion(Contacts contacts) {
        this.contacts = contacts;
        this.order = new int[contacts.atoms()];
    }

    public boolean isOnePiece(double[] position) {
        for (int i = 0; i < order.length; i++) {
            order[i] = i;
        }
        // A breadth-first search that moves each atom to the front as it is reached.
        int reached = 1;
        for (int head = 0; head < reached; head++) {
            for (int i = reached; i < order.length; i++) {
                int atom = order[i];
                if (contacts.isWithin(position, order[head], atom, REACH)) {
                    order[i] = order[reached];
                    order[reached++] = atom;
                }
            }
        }
        return reached == order.length;
    }
}

package org.switchback.geometry;

/** Whether a cluster is in one piece. One instance serves one thread and allocates nothing. */
public final class Cohesion {
    /** In bond lengths. Across a wider gap every pair attracts, so the pieces cannot be at rest. */
    private static final double REACH = 1.5;

    private final Contacts contacts;
    private final double reach;
    private final int[] order;

    /** Each atom's link towards the first. These always form a tree, and mostly still prove a moving cluster whole. */
    private final int[] links;

    private final int[] newLinks;

    public Cohesion(Contacts contacts) {
        this(contacts, REACH);
    }

    /** With atoms linked while they are nearer than so many bond lengths. */
    public Cohesion(Contacts contacts, double reach) {
        this.contacts = contacts;
        this.reach = reach;
        this.order = new int[contacts.atoms()];
        this.links = new int[contacts.atoms()];
        this.newLinks = new int[contacts.atoms()];
    }

    public boolean isOnePiece(double[] position) {
        for (int atom = 1; atom < links.length; atom++) {
            if (!contacts.isWithin(position, atom, links[atom], reach)) {
                return relink(position);
            }
        }
        return true;
    }

    private boolean relink(double[] position) {
        for (int i = 0; i < order.length; i++) {
            order[i] = i;
        }
        // A breadth-first search that moves each atom to the front as it is reached.
        int reached = 1;
        for (int head = 0; head < reached; head++) {
            for (int i = reached; i < order.length; i++) {
                int atom = order[i];
                if (contacts.isWithin(position, order[head], atom, reach)) {
                    newLinks[atom] = order[head];
                    order[i] = order[reached];
                    order[reached++] = atom;
                }
            }
        }
        if (reached < order.length) {
            return false;
        }
        System.arraycopy(newLinks, 0, links, 0, links.length);
        return true;
    }
}

package org.switchback.explore.packing;

import java.util.Arrays;
import org.switchback.numeric.Geometry;
import org.switchback.potential.ClusterModel;

/** Who lies near whom, by geometry alone. */
public final class Neighbours {
    /** In bond lengths: only atoms within this of an atom can overlap a site that touches it. */
    private static final double NEARBY = 1.85;

    /** Twice what close packing puts within that range. A denser cluster loses the rest, which only blunts moves. */
    private static final int CAPACITY = 110;

    private final ClusterModel model;
    private final int[][] nearby;
    private final int[] nearbyCount;
    private final int[] contacts;

    public Neighbours(ClusterModel model) {
        this.model = model;
        this.nearby = new int[model.atoms()][CAPACITY];
        this.nearbyCount = new int[model.atoms()];
        this.contacts = new int[model.atoms()];
    }

    public void measure(double[] position, boolean[] present) {
        Arrays.fill(nearbyCount, 0);
        Arrays.fill(contacts, 0);
        for (int i = 1; i < present.length; i++) {
            for (int j = 0; j < i && present[i]; j++) {
                double length = model.bond(i, j).length();
                double squared = Geometry.squaredDistance(position, i, j);
                if (present[j] && squared < NEARBY * NEARBY * length * length) {
                    boolean touching =
                            squared < ClusterModel.CONTACT_RANGE * ClusterModel.CONTACT_RANGE * length * length;
                    add(i, j, touching);
                    add(j, i, touching);
                }
            }
        }
    }

    private void add(int atom, int other, boolean touching) {
        if (nearbyCount[atom] < CAPACITY) {
            int[] list = nearby[atom];
            int last = nearbyCount[atom]++;
            int slot = touching ? contacts[atom]++ : last;
            list[last] = list[slot];
            list[slot] = other;
        }
    }

    public int contacts(int atom) {
        return contacts[atom];
    }

    public int nearbyCount(int atom) {
        return nearbyCount[atom];
    }

    /** The atom's contacts come first. */
    public int nearby(int atom, int rank) {
        return nearby[atom][rank];
    }

    /** Whether the atom has fewer contacts than close packing gives. */
    public boolean isExposed(int atom) {
        return contacts[atom] < (model.dimension() == 2 ? 6 : 12);
    }
}

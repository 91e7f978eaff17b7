package org.switchback.refine.frugal;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.switchback.numeric.DisjointSets;
import org.switchback.numeric.Geometry;
import org.switchback.potential.ClusterModel;

/** The little that a search must know of real elements: who bonds how stiffly, and what holds together. Immutable. */
public final class Chemistry {
    /** In sums of covalent radii: above any ordinary bond, and below the distance across a four-membered ring. */
    private static final double BONDED = 1.25;

    /** In the same: ions and metal atoms hold on from further away. */
    private static final double COORDINATED = 1.45;

    /** In Å beyond the sum of covalent radii, which for H···O makes 2.6 Å. */
    private static final double HYDROGEN_BOND = 1.65;

    /** In Å beyond that sum. Van der Waals contacts lie at about 1.8 to 2.4. */
    private static final double OUT_OF_TOUCH = 2.7;

    private static final Set<String> HYDROGEN = Set.of("H", "D", "T");
    private static final Set<String> DONORS = Set.of("N", "O", "F", "S", "Cl", "Br", "I");
    private static final Set<String> OTHER_NONMETALS =
            Set.of("He", "B", "C", "Ne", "Si", "P", "Ar", "Ge", "As", "Se", "Kr", "Te", "Xe", "At", "Rn");

    private final ClusterModel model;
    private final boolean[] hydrogen;
    private final boolean[] polar;
    private final boolean[] metal;

    public Chemistry(ClusterModel model) {
        this.model = model;
        this.hydrogen = new boolean[model.atoms()];
        this.polar = new boolean[model.atoms()];
        this.metal = new boolean[model.atoms()];
        for (int atom = 0; atom < model.atoms(); atom++) {
            String element = model.labels().get(atom);
            hydrogen[atom] = HYDROGEN.contains(element);
            polar[atom] = DONORS.contains(element);
            metal[atom] = !hydrogen[atom] && !polar[atom] && !OTHER_NONMETALS.contains(element);
        }
    }

    public ClusterModel model() {
        return model;
    }

    public int atoms() {
        return model.atoms();
    }

    public boolean isHydrogen(int atom) {
        return hydrogen[atom];
    }

    public boolean isMetal(int atom) {
        return metal[atom];
    }

    /** Whether it can take a hydrogen bond. */
    public boolean isPolar(int atom) {
        return polar[atom];
    }

    /** The sum of the two covalent radii. */
    public double length(int first, int second) {
        return model.bond(first, second).length();
    }

    /** The distance over that sum. */
    public double stretch(double[] position, int first, int second) {
        return Math.sqrt(Geometry.squaredDistance(position, first, second)) / length(first, second);
    }

    public boolean isBonded(double[] position, int first, int second) {
        return first != second && stretch(position, first, second) < BONDED;
    }

    /** For each atom, those bonded to it. */
    public int[][] neighbours(double[] position) {
        return partners((first, second) -> isBonded(position, first, second));
    }

    /** The same, without the bonds of metal atoms. */
    public int[][] covalentNeighbours(double[] position) {
        return partners((first, second) -> isCovalent(position, first, second));
    }

    private int[][] partners(Link link) {
        return IntStream.range(0, atoms())
                .mapToObj(atom -> IntStream.range(0, atoms())
                        .filter(other -> link.joins(atom, other))
                        .toArray())
                .toArray(int[][]::new);
    }

    /** For each atom, whether it is a hydrogen that can give a hydrogen bond. */
    public boolean[] protons(double[] position) {
        boolean[] protons = new boolean[atoms()];
        for (int atom = 0; atom < protons.length; atom++) {
            for (int other = 0; hydrogen[atom] && other < protons.length; other++) {
                protons[atom] |= polar[other] && stretch(position, atom, other) < COORDINATED;
            }
        }
        return protons;
    }

    /** Whether two structures in one numbering have the same covalent bonds. Metal atoms may change partners. */
    public boolean haveSameBonds(double[] one, double[] other) {
        for (int first = 0; first < atoms(); first++) {
            for (int second = 0; second < first; second++) {
                if (isCovalent(one, first, second) != isCovalent(other, first, second)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isCovalent(double[] position, int first, int second) {
        return !metal[first] && !metal[second] && isBonded(position, first, second);
    }

    /** The atoms of each molecule. A metal atom is one by itself. */
    public List<int[]> molecules(double[] position) {
        return groups((first, second) -> isCovalent(position, first, second));
    }

    /** How many pieces there are, if bonds, hydrogen bonds and contacts with a metal each make one of two. */
    public int pieces(double[] position) {
        boolean[] protons = protons(position);
        return groups((first, second) -> {
                    if ((protons[first] && polar[second]) || (protons[second] && polar[first])) {
                        return gap(position, first, second) < HYDROGEN_BOND;
                    }
                    return stretch(position, first, second) < (metal[first] || metal[second] ? COORDINATED : BONDED);
                })
                .size();
    }

    /** The atoms of each group that not even a van der Waals contact joins to another. */
    public List<int[]> islands(double[] position) {
        return groups((first, second) -> gap(position, first, second) < OUT_OF_TOUCH);
    }

    public boolean isInTouch(double[] position) {
        return islands(position).size() == 1;
    }

    /** In Å: how much further apart two atoms are than a bond would hold them. */
    public double gap(double[] position, int first, int second) {
        return Math.sqrt(Geometry.squaredDistance(position, first, second)) - length(first, second);
    }

    private interface Link {
        boolean joins(int first, int second);
    }

    private List<int[]> groups(Link link) {
        DisjointSets sets = new DisjointSets(atoms());
        for (int first = 0; first < atoms(); first++) {
            for (int second = 0; second < first; second++) {
                if (link.joins(first, second)) {
                    sets.join(sets.find(second), sets.find(first));
                }
            }
        }
        return IntStream.range(0, atoms())
                .filter(atom -> sets.find(atom) == atom)
                .mapToObj(root -> IntStream.range(0, atoms())
                        .filter(atom -> sets.find(atom) == root)
                        .toArray())
                .toList();
    }
}

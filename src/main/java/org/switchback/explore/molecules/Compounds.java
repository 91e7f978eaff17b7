package org.switchback.explore.molecules;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.switchback.geometry.DistanceGeometry;
import org.switchback.numeric.Arrow;
import org.switchback.refine.frugal.Chemistry;

/**
 * The compounds whose conformers a search may visit. Each is known by hashes that do not depend on the numbering: of
 * its covalent bonds, and of the configurations at its double bonds and tetrahedral centres.
 */
final class Compounds {
    /** In sums of covalent radii: above a conjugated double bond, and below the single bond between two such. */
    private static final double DOUBLE_BOND = 0.92;

    private final Chemistry chemistry;
    private final Map<Long, Constitution> known = new HashMap<>();

    /** The first structure decides which bonds are double, so that one near the limit is so in every conformer. */
    private record Constitution(Set<Long> doubleBonds, Set<Long> configurations) {}

    Compounds(Chemistry chemistry) {
        this.chemistry = chemistry;
    }

    void add(double[] position) {
        Marked structure = new Marked(position);
        Constitution constitution = known.computeIfAbsent(
                structure.constitution(), hash -> new Constitution(structure.doubleBonds(), new HashSet<>()));
        constitution.configurations.add(structure.configuration(constitution.doubleBonds));
    }

    boolean contains(double[] position) {
        Marked structure = new Marked(position);
        Constitution constitution = known.get(structure.constitution());
        return constitution != null
                && constitution.configurations.contains(structure.configuration(constitution.doubleBonds));
    }

    private static long mix(long value) {
        return new SplitMix64(value).nextLong();
    }

    /** A structure whose atoms have marks, which are equal where the bonds cannot tell two atoms apart. */
    private final class Marked {
        private final double[] position;
        private final int[][] neighbours;
        private final long[] marks;

        /** A mark starts from the element and the molecule's size, and takes in the neighbours' (Weisfeiler, Leman). */
        Marked(double[] position) {
            this.position = position;
            int atoms = chemistry.atoms();
            neighbours = chemistry.covalentNeighbours(position);
            marks = new long[atoms];
            for (int[] molecule : chemistry.molecules(position)) {
                for (int atom : molecule) {
                    marks[atom] = mix((long) chemistry.model().species(atom) * atoms + molecule.length);
                }
            }
            for (int round = 0; round < atoms; round++) {
                long[] before = marks.clone();
                Arrays.setAll(
                        marks,
                        atom -> mix(mix(before[atom])
                                + Arrays.stream(neighbours[atom])
                                        .mapToLong(other -> before[other])
                                        .sum()));
            }
        }

        long constitution() {
            return Arrays.stream(marks).sum();
        }

        /** Each by the sum of its atoms' marks. */
        Set<Long> doubleBonds() {
            Set<Long> bonds = new HashSet<>();
            for (int atom = 0; atom < marks.length; atom++) {
                for (int other : neighbours[atom]) {
                    if (isTrigonal(atom)
                            && isTrigonal(other)
                            && chemistry.stretch(position, atom, other) < DOUBLE_BOND) {
                        bonds.add(marks[atom] + marks[other]);
                    }
                }
            }
            return bonds;
        }

        private boolean isTrigonal(int atom) {
            String element = chemistry.model().labels().get(atom);
            return (element.equals("C") && neighbours[atom].length == 3)
                    || (element.equals("N") && neighbours[atom].length == 2);
        }

        long configuration(Set<Long> doubleBonds) {
            long hash = 0;
            for (int atom = 0; atom < marks.length; atom++) {
                hash += isRightHanded(atom) ? mix(marks[atom]) : 0;
                for (int other : neighbours[atom]) {
                    long bond = marks[atom] + marks[other];
                    hash += other < atom && doubleBonds.contains(bond) && isCis(atom, other) ? mix(bond) : 0;
                }
            }
            return hash;
        }

        private boolean isRightHanded(int centre) {
            List<Integer> ranked = ranked(centre, -1);
            return ranked.size() == 4
                    && DistanceGeometry.volume(position, ranked.get(0), ranked.get(1), ranked.get(2), ranked.get(3))
                            > 0;
        }

        private boolean isCis(int near, int far) {
            List<Integer> onNear = ranked(near, far);
            List<Integer> onFar = ranked(far, near);
            if (onNear.isEmpty() || onFar.isEmpty()) {
                return false;
            }
            Arrow axis = Arrow.between(position, near, far);
            Arrow nearSide = axis.cross(Arrow.between(position, near, onNear.get(0)));
            return nearSide.dot(axis.cross(Arrow.between(position, far, onFar.get(0)))) > 0;
        }

        /** An atom's neighbours but one, in the order of their marks; none if two are alike. */
        private List<Integer> ranked(int atom, int except) {
            List<Integer> others = Arrays.stream(neighbours[atom])
                    .filter(other -> other != except)
                    .boxed()
                    .sorted(Comparator.comparingLong(other -> marks[other]))
                    .toList();
            return others.stream().map(other -> marks[other]).distinct().count() == others.size() ? others : List.of();
        }
    }
}

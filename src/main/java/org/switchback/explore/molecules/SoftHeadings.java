package org.switchback.explore.molecules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
import org.switchback.refine.frugal.Chemistry;
import org.switchback.refine.frugal.Spring;

/** The headings that keep the covalent bonds: torsions, inversions, and hydrogen bonds that form or break. */
final class SoftHeadings {
    /** An atom with more neighbours than this has no torsions. */
    private static final int CROWDED = 4;

    /**
     * In Å beyond a covalent bond's length: a proton holds an acceptor within the first, and can reach one within the
     * second.
     */
    private static final double HELD = 1.3;

    private static final double IN_REACH = 2.6;

    /** A pyramid with less volume than this is flat already. */
    private static final double FLAT = 0.1;

    /** The handedness of a bond's torsions cancels to well under this where they are mirror images of each other. */
    private static final double MIRRORED = 1e-3;

    private final Skeleton skeleton;
    private final Chemistry chemistry;
    private final List<Heading> headings = new ArrayList<>();

    private SoftHeadings(Skeleton skeleton) {
        this.skeleton = skeleton;
        this.chemistry = skeleton.chemistry;
    }

    /** In random order. */
    static List<Heading> of(Skeleton skeleton, UniformRandomProvider random) {
        SoftHeadings list = new SoftHeadings(skeleton);
        for (int atom = 0; atom < skeleton.atoms(); atom++) {
            list.addTorsions(atom);
            list.addInversion(atom);
        }
        list.addHydrogenBonds();
        ListSampler.shuffle(random, list.headings);
        return list.headings;
    }

    private void addTorsions(int near) {
        for (int far : skeleton.neighbours[near]) {
            if (hasDirections(near) && hasDirections(far) && skeleton.isNewPair("torsion", near, far)) {
                addTorsion(near, far);
            }
        }
    }

    private boolean hasDirections(int atom) {
        return skeleton.neighbours[atom].length <= CROWDED && !chemistry.isMetal(atom);
    }

    /** Both ways, unless the bond lies in a mirror plane. */
    private void addTorsion(int near, int far) {
        List<int[]> chains = new ArrayList<>();
        double handedness = 0;
        for (int first : skeleton.neighbours[near]) {
            for (int last : skeleton.neighbours[far]) {
                if (first != last && skeleton.isBent(first, near, far) && skeleton.isBent(near, far, last)) {
                    chains.add(new int[] {first, near, far, last});
                    handedness += skeleton.handedness(first, near, far, last);
                }
            }
        }
        for (int sign : Math.abs(handedness) < MIRRORED ? List.of(1) : List.of(1, -1)) {
            if (!chains.isEmpty()) {
                headings.add(Heading.raising(
                        true,
                        chains.stream()
                                .map(atoms -> new Spring(Spring.Kind.TORSION, sign, atoms))
                                .toArray(Spring[]::new)));
            }
        }
    }

    private void addInversion(int apex) {
        int[] legs = skeleton.neighbours[apex];
        if (legs.length == 3 && hasDirections(apex) && skeleton.isNew("inversion", apex)) {
            int[] atoms = {apex, legs[0], legs[1], legs[2]};
            double volume =
                    new Spring(Spring.Kind.PYRAMID, 1, atoms).evaluate(skeleton.position, new double[Spring.SLOPES]);
            if (Math.abs(volume) > FLAT) {
                headings.add(Heading.raising(true, new Spring(Spring.Kind.PYRAMID, -volume, atoms)));
            }
        }
    }

    /** A proton lets go of its acceptor, or reaches for another. */
    private void addHydrogenBonds() {
        boolean[] protons = chemistry.protons(skeleton.position);
        for (int[] molecule : skeleton.molecules) {
            for (int proton : molecule) {
                for (int acceptor = 0; protons[proton] && acceptor < protons.length; acceptor++) {
                    double gap = skeleton.gap(proton, acceptor);
                    if (chemistry.isPolar(acceptor)
                            && Arrays.binarySearch(molecule, acceptor) < 0
                            && gap < IN_REACH
                            && skeleton.isNew("hydrogen bond", proton, acceptor)) {
                        headings.add(Heading.raising(true, Heading.distance(gap < HELD ? 1 : -1, proton, acceptor)));
                    }
                }
            }
        }
    }
}

package org.switchback.explore.molecules;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.numeric.Arrow;

/** The ways to leave one minimum, in the order in which to try them: the soft ones first, and then changes of bonds. */
final class Headings {
    /** Among the changes of bonds, one leg in this many takes a random heading. */
    private static final int RANDOM_EVERY = 5;

    /** Of the random moves of a whole molecule, one in this many is a slide, and the rest are turns. */
    private static final int SLIDE_EVERY = 4;

    private final Skeleton skeleton;
    private final boolean keepBonds;
    private final List<Heading> soft;
    private final List<Heading> changes;

    Headings(Skeleton skeleton, boolean keepBonds, UniformRandomProvider random) {
        this.skeleton = skeleton;
        this.keepBonds = keepBonds;
        this.soft = SoftHeadings.of(skeleton, random);
        this.changes = BondChanges.of(skeleton, keepBonds, random);
    }

    /** The heading of a minimum's leg with this number. Once the lists are spent, it is random, or a blend of two. */
    Heading get(long turn, UniformRandomProvider random) {
        int stride = skeleton.isAggregate() ? 2 : 1;
        long rest = turn - (long) stride * soft.size();
        if (rest < 0) {
            return turn % stride == 0 ? soft.get((int) (turn / stride)) : drawn(random);
        }
        long place = rest - rest / RANDOM_EVERY;
        if (place < changes.size()) {
            return rest % RANDOM_EVERY == RANDOM_EVERY - 1 ? drawn(random) : changes.get((int) place);
        }
        // Pushing one atom of a molecule only strains its bonds.
        boolean pushes = !keepBonds || skeleton.molecules.size() > 1;
        return (pushes && random.nextBoolean()) || soft.size() + changes.size() == 0
                ? drawn(random)
                : listed(random).blended(random.nextDouble(), listed(random));
    }

    private Heading listed(UniformRandomProvider random) {
        int place = random.nextInt(soft.size() + changes.size());
        return place < soft.size() ? soft.get(place) : changes.get(place - soft.size());
    }

    /** A whole molecule turns or slides, or one atom is pushed. */
    private Heading drawn(UniformRandomProvider random) {
        int[] molecule = skeleton.molecules.get(random.nextInt(skeleton.molecules.size()));
        int atom = molecule[random.nextInt(molecule.length)];
        Arrow axis = Heading.randomAxis(random);
        if (skeleton.molecules.size() == 1 || molecule.length == 1) {
            return Heading.pushing(keepBonds || skeleton.neighbours[atom].length == 0, new int[] {atom}, axis);
        }
        if (random.nextInt(SLIDE_EVERY) == 0) {
            return Heading.pushing(true, molecule, axis);
        }
        if (random.nextBoolean()) {
            // About a bond, which keeps whatever that bond holds on to.
            int[] partners = skeleton.neighbours[atom];
            axis = Arrow.between(skeleton.position, atom, partners[random.nextInt(partners.length)]);
        }
        return Heading.turning(molecule, atom, axis);
    }
}

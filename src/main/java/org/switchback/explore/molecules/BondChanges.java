package org.switchback.explore.molecules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.refine.frugal.Chemistry;
import org.switchback.refine.frugal.Spring;

/** The headings that change bonds. They take turns by kind, and within a kind the shortest comes first. */
final class BondChanges {
    /** In Å beyond a bond's length: atoms further apart are not drawn together. */
    private static final double REACH = 2.1;

    /** In Å: how far the seed may move a change in the order. */
    private static final double JITTER = 0.3;

    /** The weight of a bond that breaks, beside one that forms and has further to go. */
    static final double BREAKING = 0.6;

    private enum Kind {
        /** An atom leaves one partner for another, as a hydrogen does in a shift. */
        SHIFT,
        /** Two atoms leave their partners for each other, as in the loss of H₂. */
        EXCHANGE,
        FORMING,
        BREAKING,
        /** An angle opens through 180°. */
        STRAIGHTENING
    }

    private record Change(double difficulty, Heading heading) {}

    private final Skeleton skeleton;
    private final Chemistry chemistry;
    private final int[][] neighbours;
    private final UniformRandomProvider random;
    private final Map<Kind, List<Change>> kinds = new EnumMap<>(Kind.class);

    private BondChanges(Skeleton skeleton, UniformRandomProvider random) {
        this.skeleton = skeleton;
        this.chemistry = skeleton.chemistry;
        this.neighbours = skeleton.neighbours;
        this.random = random;
    }

    /** With {@code keepBonds}, only metal atoms change partners. */
    static List<Heading> of(Skeleton skeleton, boolean keepBonds, UniformRandomProvider random) {
        BondChanges changes = new BondChanges(skeleton, random);
        for (int atom = 0; atom < skeleton.atoms(); atom++) {
            changes.addStraightening(atom);
            for (int other = 0; other < skeleton.atoms(); other++) {
                if (other != atom && (!keepBonds || skeleton.chemistry.isMetal(atom))) {
                    changes.addPair(atom, other);
                }
            }
        }
        return changes.inTurns();
    }

    private List<Heading> inTurns() {
        kinds.values().forEach(kind -> kind.sort(Comparator.comparingDouble(Change::difficulty)));
        return IntStream.range(
                        0, kinds.values().stream().mapToInt(List::size).max().orElse(0))
                .boxed()
                .flatMap(rank -> kinds.values().stream()
                        .filter(kind -> rank < kind.size())
                        .map(kind -> kind.get(rank).heading()))
                .toList();
    }

    private void addStraightening(int centre) {
        int[] ends = neighbours[centre];
        if (ends.length == 2
                && !skeleton.isAggregate()
                && skeleton.isBent(ends[0], centre, ends[1])
                && skeleton.isNew("angle", centre)) {
            offer(Kind.STRAIGHTENING, 0, new Spring(Spring.Kind.ANGLE, 1, ends[0], centre, ends[1]));
        }
    }

    private void addPair(int atom, int other) {
        double gap = skeleton.gap(atom, other);
        if (chemistry.isBonded(skeleton.position, atom, other)) {
            // Pulling off an atom that has no other bond meets no saddle.
            if (neighbours[atom].length > 1
                    && neighbours[other].length > 1
                    && skeleton.isNewPair("break", atom, other)) {
                offer(Kind.BREAKING, -gap, Heading.distance(1, atom, other));
            }
        } else if (gap < REACH) {
            Spring forming = Heading.distance(-1, atom, other);
            if (!chemistry.isHydrogen(atom)
                    && !chemistry.isHydrogen(other)
                    && skeleton.isNewPair("form", atom, other)) {
                offer(Kind.FORMING, gap, forming);
            }
            for (int left : neighbours[atom]) {
                addReplacements(atom, other, left, forming);
            }
        }
    }

    private void addReplacements(int atom, int other, int left, Spring forming) {
        double gap = skeleton.gap(atom, other);
        Spring breaking = Heading.distance(BREAKING, atom, left);
        if (!chemistry.isHydrogen(other) && skeleton.isNew("shift", atom, other, left)) {
            offer(Kind.SHIFT, gap, forming, breaking);
        }
        if (neighbours[atom].length > 1 && neighbours[other].length > 1) {
            return;
        }
        for (int alsoLeft : neighbours[other]) {
            if (skeleton.isNew("exchange", atom, other, left, alsoLeft)) {
                skeleton.isNew("exchange", other, atom, alsoLeft, left);
                offer(Kind.EXCHANGE, gap, forming, breaking, Heading.distance(BREAKING, other, alsoLeft));
            }
        }
    }

    private void offer(Kind kind, double difficulty, Spring... parts) {
        kinds.computeIfAbsent(kind, unused -> new ArrayList<>())
                .add(new Change(difficulty + JITTER * random.nextDouble(), Heading.raising(false, parts)));
    }
}

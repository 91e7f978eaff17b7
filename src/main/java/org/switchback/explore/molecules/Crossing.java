package org.switchback.explore.molecules;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.Sighting;
import org.switchback.explore.StationaryPoint;
import org.switchback.refine.frugal.Chemistry;
import org.switchback.refine.frugal.Spring;

/** Climbs from a minimum towards another structure of the same numbering, to the first saddle on the way. */
public final class Crossing {
    /** More bonds than this hardly ever change in one step. */
    private static final int MOST_AT_ONCE = 4;

    private Crossing() {}

    /**
     * Returns the saddle, which is added to the leg's findings. Later tries change only some of the bonds that differ.
     */
    public static Sighting.@Nullable OfSaddle towards(
            Prospector prospector,
            StationaryPoint start,
            double[] goal,
            int tries,
            double ceiling,
            UniformRandomProvider random) {
        List<Spring> changes = changes(prospector.chemistry, start.coordinates(), goal);
        Heading heading;
        if (changes.isEmpty()) {
            heading = new Heading(true, chart -> chart.pullTowards(goal));
        } else {
            ListSampler.shuffle(random, changes);
            boolean all = changes.size() <= MOST_AT_ONCE && (tries < 2 || random.nextInt(3) == 0);
            heading = Heading.raising(false, (all ? changes : around(changes)).toArray(Spring[]::new));
        }
        if (tries >= 2) {
            Skeleton skeleton = new Skeleton(prospector.chemistry, start.coordinates());
            List<Heading> detours = SoftHeadings.of(skeleton, random);
            heading = detours.isEmpty() ? heading : heading.blended(random.nextDouble(), detours.get(0));
        }
        return new Ascent(prospector, prospector.on(start), heading, random).run(ceiling);
    }

    private static List<Spring> changes(Chemistry chemistry, double[] from, double[] to) {
        List<Spring> changes = new ArrayList<>();
        for (int first = 0; first < chemistry.atoms(); first++) {
            for (int second = 0; second < first; second++) {
                boolean before = chemistry.isBonded(from, first, second);
                if (before != chemistry.isBonded(to, first, second)) {
                    changes.add(Heading.distance(before ? BondChanges.BREAKING : -1, first, second));
                }
            }
        }
        return changes;
    }

    /** The first change, and those of the other sign at its first atom or, if there are none, at its second. */
    private static List<Spring> around(List<Spring> changes) {
        Spring first = changes.get(0);
        List<Spring> chosen = new ArrayList<>(List.of(first));
        for (int atom : first.atoms()) {
            changes.stream()
                    .filter(other -> chosen.size() == 1 && other.weight() * first.weight() < 0)
                    .filter(other -> other.atoms()[0] == atom || other.atoms()[1] == atom)
                    .findFirst()
                    .ifPresent(chosen::add);
        }
        return chosen;
    }
}

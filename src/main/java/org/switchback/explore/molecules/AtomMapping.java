package org.switchback.explore.molecules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.numeric.Arrow;
import org.switchback.numeric.Vectors;
import org.switchback.refine.frugal.Chemistry;
import org.switchback.refine.frugal.Spring;

/**
 * Numbers one structure like another so that the least has to change between them: the fewest bonds first, and then
 * the handedness of each centre and the other distances. Laying one on the other would scramble the bonds of a molecule
 * that has turned about one of them, so this anneals over swaps of like atoms.
 */
public final class AtomMapping {
    /** Swaps tried for each atom, in each of so many runs for each hand. */
    private static final int SWAPS_PER_ATOM = 150;

    private static final int RUNS = 3;

    /** In bonds that differ, falling by the same factor at every swap. */
    private static final double FIRST_TEMPERATURE = 1;

    private static final double LAST_TEMPERATURE = 0.002;

    /** A pair's closeness is 1 for a bond, and otherwise this over its stretch. */
    private static final double UNBONDED = 0.6;

    /** The weight of a centre's signed volume; turning one inside out then costs about half a bond. */
    private static final double HANDEDNESS = 0.2;

    private final Chemistry chemistry;
    private final double[][] closeness;
    private final List<Spring> centres = new ArrayList<>();
    private final double[] volumes;
    private final double[] slope = new double[Spring.SLOPES];

    /** The other structure renumbered, and perhaps mirrored, with the root of what still differs. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Match(double[] position, double distance) {}

    private AtomMapping(Skeleton reference) {
        this.chemistry = reference.chemistry;
        this.closeness = closeness(reference.position);
        for (int apex = 0; apex < reference.atoms(); apex++) {
            int[] legs = reference.neighbours[apex];
            for (int first = 0; first + 2 < legs.length && first < 2; first++) {
                centres.add(new Spring(Spring.Kind.PYRAMID, 1, apex, legs[first], legs[first + 1], legs[first + 2]));
            }
        }
        this.volumes = centres.stream()
                .mapToDouble(centre -> centre.evaluate(reference.position, slope))
                .toArray();
    }

    public static Match best(Prospector prospector, double[] reference, double[] other, UniformRandomProvider random) {
        AtomMapping mapping = new AtomMapping(new Skeleton(prospector.chemistry, reference));
        double[] mirrored = other.clone();
        Vectors.scale(mirrored, -1);
        List<double[]> hands =
                prospector.bench.context().settings().keepMirrorImages() ? List.of(other) : List.of(other, mirrored);
        List<Match> matches = new ArrayList<>();
        for (double[] hand : hands) {
            // The numbering that it came with is often the right one, and only needs the cold end of a run.
            matches.add(mapping.anneal(hand, LAST_TEMPERATURE, random));
            for (int run = 0; run < RUNS; run++) {
                matches.add(mapping.anneal(hand, FIRST_TEMPERATURE, random));
            }
        }
        return Collections.min(matches, Comparator.comparingDouble(Match::distance));
    }

    private Match anneal(double[] other, double temperature, UniformRandomProvider random) {
        int atoms = chemistry.atoms();
        double[] position = other.clone();
        double[][] theirs = closeness(other);
        int[] order = IntStream.range(0, atoms).toArray();
        double cooling = StrictMath.pow(LAST_TEMPERATURE / temperature, 1.0 / (SWAPS_PER_ATOM * atoms));
        for (int swaps = 0; swaps < SWAPS_PER_ATOM * atoms; swaps++, temperature *= cooling) {
            int first = random.nextInt(atoms);
            int second = random.nextInt(atoms);
            if (first != second
                    && chemistry.model().species(first) == chemistry.model().species(second)) {
                double before = misfit(first, theirs, order) + misfit(second, theirs, order) + twist(position);
                swap(first, second, order, position);
                double after = misfit(first, theirs, order) + misfit(second, theirs, order) + twist(position);
                if (after - before > -temperature * StrictMath.log1p(-random.nextDouble())) {
                    swap(first, second, order, position);
                }
            }
        }
        double pairs = IntStream.range(0, atoms)
                        .mapToDouble(atom -> misfit(atom, theirs, order))
                        .sum()
                / 2;
        return new Match(position, Math.sqrt(pairs + twist(position)));
    }

    private double[][] closeness(double[] position) {
        double[][] table = new double[chemistry.atoms()][chemistry.atoms()];
        for (int first = 0; first < table.length; first++) {
            for (int second = 0; second < first; second++) {
                table[first][second] = chemistry.isBonded(position, first, second)
                        ? 1
                        : UNBONDED / chemistry.stretch(position, first, second);
                table[second][first] = table[first][second];
            }
        }
        return table;
    }

    private double misfit(int atom, double[][] theirs, int[] order) {
        double sum = 0;
        for (int other = 0; other < order.length; other++) {
            double difference = closeness[atom][other] - theirs[order[atom]][order[other]];
            sum += difference * difference;
        }
        return sum;
    }

    private double twist(double[] position) {
        double sum = 0;
        for (int i = 0; i < volumes.length; i++) {
            double difference = centres.get(i).evaluate(position, slope) - volumes[i];
            sum += HANDEDNESS * difference * difference;
        }
        return sum;
    }

    private static void swap(int first, int second, int[] order, double[] position) {
        int kept = order[first];
        order[first] = order[second];
        order[second] = kept;
        Arrow place = Arrow.of(position, first);
        Arrow.of(position, second).store(position, first);
        place.store(position, second);
    }
}

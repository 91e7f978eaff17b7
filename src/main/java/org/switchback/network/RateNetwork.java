package org.switchback.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.switchback.BadInputException;
import org.switchback.Require;
import org.switchback.explore.Catalogue;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.SaddleEntry;
import org.switchback.network.GraphTransformation.Reduced;
import org.switchback.network.HarmonicWeights.Weight;
import org.switchback.numeric.DisjointSets;

/**
 * Rate constants between two sets of minima through all of a catalogue that connects them, in reduced units. Within its
 * set, a passage starts from each minimum by its equilibrium weight. Immutable.
 */
public final class RateNetwork {
    /** In plain arithmetic a smaller flux is raised to this logarithm, that of 1e-290, so that no link underflows. */
    private static final double LEAST_FLUX = -290 * Math.log(10);

    /** The logarithm of 1e260: how much that change may be magnified, leaving room for 1e15 such and 15 digits. */
    private static final double HARMLESS_GAIN = 260 * Math.log(10);

    private final Catalogue catalogue;
    private final List<MinimumEntry> minima;
    private final List<SaddleEntry> saddles;
    private final List<Weight> minimumWeights;
    private final List<Weight> saddleWeights;

    /** The place in {@link #minima} of each id. The sets hold such places. */
    private final int[] placeOf;

    private final BitSet from;
    private final BitSet to;

    /**
     * The rate constants at one temperature, as natural logarithms, since they may be too small for a double.
     *
     * @param route the chain of single saddles that alone would give the highest steady-state rate
     * @param routeShare that rate over the whole network's
     */
    public record Result(
            double forwardSteadyState,
            double backwardSteadyState,
            double forwardFirstPassage,
            double backwardFirstPassage,
            Route route,
            double routeShare) {}

    private RateNetwork(HarmonicWeights harmonic, BitSet joined, BitSet fromIds, BitSet toIds) {
        catalogue = harmonic.catalogue();
        minima = joined.stream().mapToObj(catalogue::minimum).toList();
        saddles = catalogue.saddles().stream()
                .filter(saddle -> joined.get(saddle.minimumA()) && saddle.minimumA() != saddle.minimumB())
                .toList();
        minimumWeights = harmonic.of(minima);
        saddleWeights = harmonic.of(saddles);
        placeOf = new int[joined.length()];
        from = new BitSet();
        to = new BitSet();
        for (int place = 0; place < minima.size(); place++) {
            int id = minima.get(place).id();
            placeOf[id] = place;
            from.set(place, fromIds.get(id));
            to.set(place, toIds.get(id));
        }
    }

    /**
     * Takes one Hessian for each connected point that has not had one. Members of a set that no known saddles connect
     * to the other set are left out, and the result is empty if that is all of them.
     *
     * @throws BadInputException if a set is empty, or they share a minimum
     */
    public static Optional<RateNetwork> between(
            HarmonicWeights harmonic, Collection<MinimumEntry> from, Collection<MinimumEntry> to) {
        BitSet fromIds = idsOf(from);
        BitSet toIds = idsOf(to);
        if (fromIds.intersects(toIds)) {
            fromIds.and(toIds);
            throw new BadInputException("minimum " + fromIds.nextSetBit(0)
                    + " is at both ends; a rate needs two sets with nothing in common");
        }
        int idBound = harmonic.catalogue().minima().size() + 1;
        DisjointSets parts = new DisjointSets(idBound);
        for (SaddleEntry saddle : harmonic.catalogue().saddles()) {
            parts.join(parts.find(saddle.minimumA()), parts.find(saddle.minimumB()));
        }
        BitSet shared = setOf(fromIds.stream().map(parts::find));
        shared.and(setOf(toIds.stream().map(parts::find)));
        BitSet joined = setOf(IntStream.range(1, idBound).filter(id -> shared.get(parts.find(id))));
        return joined.isEmpty() ? Optional.empty() : Optional.of(new RateNetwork(harmonic, joined, fromIds, toIds));
    }

    private static BitSet idsOf(Collection<MinimumEntry> set) {
        if (set.isEmpty()) {
            throw new BadInputException("a rate needs at least one minimum at each end");
        }
        return setOf(set.stream().mapToInt(MinimumEntry::id));
    }

    private static BitSet setOf(IntStream members) {
        return members.collect(BitSet::new, BitSet::set, BitSet::or);
    }

    /** The minima that take part, by id. */
    public List<MinimumEntry> minima() {
        return minima;
    }

    /** The saddles that join two of them. */
    public List<SaddleEntry> saddles() {
        return saddles;
    }

    /** The members of the first set that take part. */
    public List<MinimumEntry> from() {
        return from.stream().mapToObj(minima::get).toList();
    }

    /** The members of the second set that take part. */
    public List<MinimumEntry> to() {
        return to.stream().mapToObj(minima::get).toList();
    }

    /** Throws {@link BadInputException} unless the temperature is positive and finite. */
    public Result at(double temperature) {
        return new Equilibrium(Require.positive("the temperature", temperature)).solve();
    }

    /** The logarithms of the weights and fluxes at one temperature, each kind scaled so that its greatest is 1. */
    private final class Equilibrium {
        private final double[] weights;
        private final double[] fluxes;

        /** The logarithm of what turns a ratio of the scaled flux and weight into a rate. */
        private final double scale;

        private final Arithmetic arithmetic;

        Equilibrium(double temperature) {
            weights = logarithms(minimumWeights, temperature);
            fluxes = logarithms(saddleWeights, temperature);
            scale = HarmonicWeights.logCrossingSpeed(temperature) + normalise(fluxes) - normalise(weights);
            if (!Double.isFinite(scale + weightOf(from) + weightOf(to))) {
                throw new BadInputException("the temperature " + temperature + " is too extreme to compute with");
            }
            arithmetic = fitsDoubles() ? Arithmetic.PLAIN : Arithmetic.LOGARITHMIC;
        }

        /**
         * An error in one flux changes a rate, in proportion, by at most itself times the longest first-passage time
         * over an end's weight, and between sets by the square of that ratio.
         */
        private boolean fitsDoubles() {
            double lighterEnd = Math.min(weightOf(from), weightOf(to));
            double allowed = lighterEnd + HARMLESS_GAIN / (from.cardinality() + to.cardinality() > 2 ? 2 : 1);
            double roughBound =
                    2 * Math.log(minima.size()) - Arrays.stream(fluxes).min().orElseThrow();
            return allowed > 0 && (roughBound < allowed || Math.max(longestTime(from()), longestTime(to())) < allowed);
        }

        /**
         * No mean first-passage time to a set exceeds the sum of the minima's weights times their resistances to it.
         */
        private double longestTime(List<MinimumEntry> set) {
            double[] resistances = EasiestRoute.logResistances(catalogue, set, saddles, fluxes);
            return Logarithms.sum(IntStream.range(0, weights.length)
                    .mapToDouble(i -> weights[i] + resistances[minima.get(i).id()])
                    .toArray());
        }

        private double[] logarithms(List<Weight> points, double temperature) {
            double level = minima.get(from.nextSetBit(0)).energy();
            return points.stream()
                    .mapToDouble(point -> point.logarithm(temperature, level))
                    .toArray();
        }

        private static double normalise(double[] logarithms) {
            double greatest = Logarithms.greatest(logarithms);
            Arrays.setAll(logarithms, i -> logarithms[i] - greatest);
            return greatest;
        }

        private double weightOf(BitSet set) {
            return Logarithms.sum(set.stream().mapToDouble(i -> weights[i]).toArray());
        }

        Result solve() {
            double start = weightOf(from);
            double end = weightOf(to);
            Reduced both = reduce(to, from, from);
            // With one minimum in a set, holding that set in equilibrium has changed nothing.
            double forwardTime = (from.cardinality() == 1 ? both : passage(from, to)).timeToZero() - start;
            double backwardTime = to.cardinality() == 1
                    ? both.weightAtZero() - both.flux()
                    : passage(to, from).timeToZero() - end;
            EasiestRoute easiest = EasiestRoute.between(catalogue, from(), to(), saddles, fluxes);
            return new Result(
                    scale + both.flux() - start,
                    scale + both.flux() - end,
                    scale - forwardTime,
                    scale - backwardTime,
                    easiest.route(),
                    Math.min(1, Math.exp(easiest.logFlux() - both.flux())));
        }

        private Reduced passage(BitSet starts, BitSet ends) {
            return reduce(ends, setOf(IntStream.of(starts.nextSetBit(0))), starts);
        }

        /** Merges two sets into the nodes 0 and 1, and removes all others. */
        private Reduced reduce(BitSet zero, BitSet one, BitSet starts) {
            int[] nodeOf = new int[minima.size()];
            int nodes = 2;
            for (int i = 0; i < nodeOf.length; i++) {
                nodeOf[i] = zero.get(i) ? 0 : one.get(i) ? 1 : nodes++;
            }
            GraphTransformation graph = new GraphTransformation(nodes, arithmetic);
            for (int i = 0; i < nodeOf.length; i++) {
                graph.addWeight(nodeOf[i], weights[i], starts.get(i));
            }
            for (int i = 0; i < fluxes.length; i++) {
                SaddleEntry saddle = saddles.get(i);
                double flux = arithmetic == Arithmetic.PLAIN ? Math.max(LEAST_FLUX, fluxes[i]) : fluxes[i];
                graph.addLink(nodeOf[placeOf[saddle.minimumA()]], nodeOf[placeOf[saddle.minimumB()]], flux);
            }
            return graph.reduce();
        }
    }
}

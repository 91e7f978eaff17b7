package org.switchback.potential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.constraints.IntRange;
import org.switchback.numeric.Geometry;
import org.switchback.numeric.Vectors;

/** What every potential must satisfy. To put a new one under contract, add a {@link Subject}. */
@PropertyDefaults(tries = 300)
class PotentialContractTest {
    private static final Map<String, Double> MIXTURE = Map.of("sigma:B", 1.3, "epsilon:B", 2.25, "epsilon:A-C", 0.4);
    private static final double STEP = 1e-6;

    /** The energy as its textbook formula gives it. */
    interface Formula {
        double energy(List<String> labels, double[] position);
    }

    interface PairFormula {
        double energy(String labels, double distance);
    }

    @SuppressWarnings("ImmutableEnumChecker") // Potentials and formulas hold no state.
    enum Subject {
        LENNARD_JONES(new LennardJones(), pairSum((pair, r) -> lennardJones(1, 1, r))),
        LENNARD_JONES_SCALAR(new LennardJones(), pairSum((pair, r) -> lennardJones(1, 1, r))),
        MIXED(new LennardJones().withParameters(MIXTURE), pairSum(PotentialContractTest::mixture)),
        MIXED_SCALAR(new LennardJones().withParameters(MIXTURE), pairSum(PotentialContractTest::mixture)),
        GRADIENT_ONLY(new GradientOnly(new LennardJones()), pairSum((pair, r) -> lennardJones(1, 1, r))),
        MORSE(new Morse(), morse(6)),
        MORSE_SHORT(new Morse().withParameters(Map.of("rho", 14.0)), morse(14)),
        SUTTON_CHEN(new SuttonChen(), suttonChen(12, 6, 144.41)),
        SUTTON_CHEN_ODD(new SuttonChen().withParameters(Map.of("n", 9.0)), suttonChen(9, 6, 39.432)),
        SUTTON_CHEN_OWN(new SuttonChen().withParameters(Map.of("n", 10.0, "m", 7.0, "c", 45.0)), suttonChen(10, 7, 45)),
        MORSE_SCALAR(new Morse(), morse(6)),
        SUTTON_CHEN_SCALAR(new SuttonChen().withParameters(Map.of("n", 9.0)), suttonChen(9, 6, 39.432)),
        SUTTON_CHEN_ALLOY(MetalFormulas.SUTTON_CHEN_ALLOY, MetalFormulas::suttonChenAlloy),
        SUTTON_CHEN_ALLOY_SCALAR(MetalFormulas.SUTTON_CHEN_ALLOY, MetalFormulas::suttonChenAlloy),
        GUPTA(MetalFormulas.GUPTA, MetalFormulas::gupta),
        GUPTA_SCALAR(MetalFormulas.GUPTA, MetalFormulas::gupta),
        TABULATED(new MetalFormulas.Tabulated(), MetalFormulas::tabulated);

        final Potential potential;
        final Formula formula;

        Subject(Potential potential, Formula formula) {
            this.potential = potential;
            this.formula = formula;
        }

        CurvedSurface surface(List<String> labels) {
            if (!name().endsWith("SCALAR")) {
                return CurvedSurface.of(potential.surface(labels));
            }
            if (potential instanceof LennardJones pairs) {
                return new ScalarLennardJonesSurface(new PairCoefficients(labels, pairs));
            }
            if (potential instanceof Gupta gupta) {
                return gupta.metal(labels).surface(false);
            }
            return potential instanceof SuttonChen metal
                    ? metal.metal(labels).surface(false)
                    : MorseTerms.surface(labels.size(), 6, false);
        }
    }

    /** Jittered points of a cubic grid. Up to 27 atoms leave every remainder in the vector lanes. */
    private static final class Sample {
        final List<String> labels;
        final CurvedSurface surface;
        final double[] position;
        final double[] direction;
        final double[] gradient;
        final double energy;

        Sample(Subject subject, int atoms, long seed) {
            Random random = new Random(seed);
            labels = IntStream.range(0, atoms)
                    .mapToObj(atom -> String.valueOf("ABC".charAt(atom % 3)))
                    .toList();
            surface = subject.surface(labels);
            double spacing = subject.potential.bond("B", "B").length();
            position = new double[3 * atoms];
            for (int i = 0; i < position.length; i++) {
                int cell = i / 3 / new int[] {1, 3, 9}[i % 3] % 3;
                position[i] = spacing * (cell + random.nextDouble(-0.1, 0.1));
            }
            direction = random.doubles(position.length, -1, 1).toArray();
            gradient = dirty(position.length);
            energy = surface.energyAndGradient(position, gradient);
        }

        double[] shifted(double distance) {
            double[] shifted = position.clone();
            Vectors.addScaled(shifted, distance, direction);
            return shifted;
        }

        double[] gradientAt(double[] point) {
            double[] result = dirty(point.length);
            surface.energyAndGradient(point, result);
            return result;
        }

        double[] product() {
            double[] product = dirty(position.length);
            surface.hessianTimes(position, direction, product);
            return product;
        }

        /** The map must be an isometry that fixes the origin, so that gradients transform as positions do. */
        void assertInvariantUnder(Function<double[], double[]> map) {
            double[] mapped = dirty(position.length);
            assertThat(surface.energyAndGradient(map.apply(position), mapped))
                    .isCloseTo(energy, within(1e-11 * (1 + Math.abs(energy))));
            assertClose(mapped, map.apply(gradient), 1e-10);
        }
    }

    @Property(seed = "1")
    void energyFollowsTheFormula(
            @ForAll Subject subject, @ForAll @IntRange(min = 2, max = 27) int atoms, @ForAll long seed) {
        Sample sample = new Sample(subject, atoms, seed);
        double expected = subject.formula.energy(sample.labels, sample.position);
        assertThat(sample.surface.size()).isEqualTo(3 * atoms);
        assertThat(sample.energy).isCloseTo(expected, within(1e-11 * (1 + Math.abs(expected))));
    }

    @Property(seed = "2")
    void gradientMatchesDifferencesOfTheFormula(
            @ForAll Subject subject, @ForAll @IntRange(min = 2, max = 27) int atoms, @ForAll long seed) {
        Sample sample = new Sample(subject, atoms, seed);
        double rise = subject.formula.energy(sample.labels, sample.shifted(STEP))
                - subject.formula.energy(sample.labels, sample.shifted(-STEP));
        assertThat(Vectors.dot(sample.gradient, sample.direction))
                .isCloseTo(rise / (2 * STEP), within(1e-6 * (1 + Vectors.norm(sample.gradient))));
    }

    @Property(seed = "3")
    void productMatchesDifferencesOfTheGradient(
            @ForAll Subject subject, @ForAll @IntRange(min = 2, max = 27) int atoms, @ForAll long seed) {
        Sample sample = new Sample(subject, atoms, seed);
        double[] expected = sample.gradientAt(sample.shifted(STEP));
        Vectors.combine(0.5 / STEP, expected, -0.5 / STEP, sample.gradientAt(sample.shifted(-STEP)), expected);
        assertClose(sample.product(), expected, 1e-6);
    }

    @Property(seed = "4")
    void hessianAndJointPassAgreeWithTheProduct(
            @ForAll Subject subject, @ForAll @IntRange(min = 2, max = 27) int atoms, @ForAll long seed) {
        Sample sample = new Sample(subject, atoms, seed);
        int size = 3 * atoms;
        double[] hessian = dirty(size * size);
        sample.surface.hessian(sample.position, hessian);
        double[] product = new double[size];
        Arrays.setAll(
                product,
                row -> Vectors.dot(Arrays.copyOfRange(hessian, row * size, (row + 1) * size), sample.direction));
        assertClose(product, sample.product(), 1e-6);

        double[] gradient = dirty(size);
        double[] joint = dirty(size);
        assertThat(sample.surface.energyGradientAndProduct(sample.position, sample.direction, gradient, joint))
                .isCloseTo(sample.energy, within(1e-11 * (1 + Math.abs(sample.energy))));
        assertClose(gradient, sample.gradient, 1e-11);
        assertClose(joint, product, 1e-6);
    }

    @Property(seed = "5")
    void movingTurningMirroringAndRenumberingChangeNothing(
            @ForAll Subject subject, @ForAll @IntRange(min = 4, max = 27) int atoms, @ForAll long seed) {
        Sample sample = new Sample(subject, atoms, seed);
        double[] moved = sample.position.clone();
        Arrays.setAll(moved, i -> moved[i] + 5 * sample.direction[i % 3]);
        assertClose(sample.gradientAt(moved), sample.gradient, 1e-10);
        sample.assertInvariantUnder(points -> mirrored(points, sample.direction, 0));
        sample.assertInvariantUnder(points -> mirrored(mirrored(points, sample.direction, 0), sample.direction, 3));
        sample.assertInvariantUnder(points -> {
            double[] swapped = points.clone();
            System.arraycopy(points, 0, swapped, 9, 3);
            System.arraycopy(points, 9, swapped, 0, 3);
            return swapped;
        });
    }

    @Property(seed = "6")
    void callsRepeatExactlyAndLeaveTheirInputsAlone(
            @ForAll Subject subject, @ForAll @IntRange(min = 2, max = 27) int atoms, @ForAll long seed) {
        Sample used = new Sample(subject, atoms, seed);
        double[] position = used.position.clone();
        double[] direction = used.direction.clone();
        double[] product = used.product();
        used.gradientAt(used.shifted(0.05));
        assertThat(used.product()).isEqualTo(product);
        assertThat(used.gradientAt(used.position)).isEqualTo(used.gradient);
        assertThat(used.position).isEqualTo(position);
        assertThat(used.direction).isEqualTo(direction);
    }

    @Property(seed = "7")
    void strayAtomsStayFiniteAndANonNumberLeavesNoTrace(
            @ForAll Subject subject, @ForAll @IntRange(min = 2, max = 27) int atoms, @ForAll long seed) {
        Sample sample = new Sample(subject, atoms, seed);
        double[] product = sample.product();
        double[] result = dirty(3 * atoms);
        double[] stray = sample.position.clone();
        stray[0] = 1e5;
        sample.surface.hessianTimes(stray, sample.direction, result);
        assertThat(Vectors.norm(result) + Vectors.norm(sample.gradientAt(stray)))
                .isFinite();
        stray[0] = Double.NaN;
        sample.surface.hessianTimes(stray, sample.direction, result);
        assertThat(sample.surface.energyAndGradient(stray, result)).isNaN();
        assertThat(sample.product()).isEqualTo(product);
        assertThat(sample.gradientAt(sample.position)).isEqualTo(sample.gradient);
    }

    private static double[] mirrored(double[] points, double[] normals, int offset) {
        double[] normal = Arrays.copyOfRange(normals, offset, offset + 3);
        Vectors.normalise(normal);
        double[] result = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            double height = Vectors.dot(normal, Arrays.copyOfRange(points, i - i % 3, i - i % 3 + 3));
            result[i] = points[i] - 2 * height * normal[i % 3];
        }
        return result;
    }

    /** An output array that shows any entry left unwritten. */
    private static double[] dirty(int length) {
        double[] array = new double[length];
        Arrays.fill(array, Double.NaN);
        return array;
    }

    private static void assertClose(double[] actual, double[] expected, double relative) {
        assertThat(Vectors.distance(actual, expected)).isLessThan(relative * (1 + Vectors.norm(expected)));
    }

    private static double lennardJones(double sigma, double epsilon, double r) {
        return 4 * epsilon * (Math.pow(sigma / r, 12) - Math.pow(sigma / r, 6));
    }

    /** Lorentz–Berthelot worked out for {@link #MIXTURE}. */
    private static double mixture(String pair, double r) {
        return switch (pair) {
            case "BB" -> lennardJones(1.3, 2.25, r);
            case "AB", "BA", "BC", "CB" -> lennardJones(1.15, 1.5, r);
            case "AC", "CA" -> lennardJones(1, 0.4, r);
            default -> lennardJones(1, 1, r);
        };
    }

    private static Formula morse(double rho) {
        return pairSum((pair, r) -> Math.pow(1 - Math.exp(rho * (1 - r)), 2) - 1);
    }

    private static Formula pairSum(PairFormula term) {
        return (labels, position) -> IntStream.range(0, labels.size())
                .mapToDouble(atom -> 0.5 * sumAround(atom, labels, position, term))
                .sum();
    }

    private static Formula suttonChen(int n, int m, double c) {
        return (labels, position) -> IntStream.range(0, labels.size())
                .mapToDouble(atom -> 0.5 * sumAround(atom, labels, position, (pair, r) -> Math.pow(r, -n))
                        - c * Math.sqrt(sumAround(atom, labels, position, (pair, r) -> Math.pow(r, -m))))
                .sum();
    }

    static double sumAround(int atom, List<String> labels, double[] position, PairFormula term) {
        return IntStream.range(0, labels.size())
                .filter(other -> other != atom)
                .mapToDouble(other -> term.energy(
                        labels.get(atom) + labels.get(other),
                        Math.sqrt(Geometry.squaredDistance(position, atom, other))))
                .sum();
    }
}

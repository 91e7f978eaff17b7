package org.switchback.refine.frugal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.switchback.numeric.Arrow;
import org.switchback.numeric.Geometry;
import org.switchback.numeric.Vectors;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.Potential;
import org.switchback.potential.SurfaceFailure;
import org.switchback.refine.Rejection;
import org.switchback.refine.Spectrum;

class FrugalRefinersTest {
    private final Alkanes calculator = new Alkanes();
    private final ClusterModel butane = calculator.butane();
    private final Chemistry chemistry = new Chemistry(butane);

    private static double[] shaken(double[] position, double reach, long seed) {
        Random random = new Random(seed);
        return Arrays.stream(position)
                .map(x -> x + random.nextDouble(-reach, reach))
                .toArray();
    }

    /** The second half of the chain, turned about the middle bond. */
    private static double[] twisted(double degrees) {
        double[] position = Alkanes.anti();
        Arrow axis = Arrow.between(position, 1, 2).unit();
        for (int atom : new int[] {3, 9, 10, 11, 12, 13}) {
            Arrow.of(position, 2)
                    .plus(1, Arrow.between(position, 2, atom).turned(axis, Math.toRadians(degrees)))
                    .store(position, atom);
        }
        return position;
    }

    @Property(tries = 60, seed = "1")
    void everySpringHasTheGradientThatDifferencesGive(@ForAll Spring.Kind kind, @ForAll long seed) {
        int count = switch (kind) {
            case DISTANCE -> 2;
            case TORSION, PYRAMID -> 4;
            default -> 3;
        };
        Spring spring = new Spring(kind, 1, Arrays.copyOf(new int[] {3, 2, 1, 0}, count));
        double[] position = shaken(Alkanes.anti(), 0.2, seed);
        double[] slope = new double[Spring.SLOPES];
        double[] gradient = new double[position.length];
        spring.evaluate(position, slope);
        spring.scatter(slope, 1, gradient);
        for (int i = 0; i < 12; i++) {
            position[i] -= 1e-6;
            double behind = spring.evaluate(position, slope);
            position[i] += 2e-6;
            assertThat(spring.change(behind, spring.evaluate(position, slope)) / 2e-6)
                    .isCloseTo(gradient[i], within(1e-4));
            position[i] -= 1e-6;
        }
    }

    @Property(tries = 20, seed = "1")
    void stepsFromGuessedModesAreThoseFromAllModes(@ForAll @IntRange(max = 3) int negative, @ForAll long seed) {
        Foothold start = Foothold.at(butane.newSurface(), chemistry, shaken(Alkanes.anti(), 0.05, seed));
        Quadratic convex = new Quadratic(start, 1, 0.5);
        DMatrixRMaj hessian =
                CommonOps_DDRM.subtract(start.hessian(), start.chart().rigidPart(), null);
        List<double[]> guesses = new ArrayList<>();
        for (int rank = 0; rank < Math.max(1, negative); rank++) {
            double[] weighed = convex.weigh(convex.mode(rank));
            Dense.addProduct(hessian, -convex.curvature(rank) - 0.1 * (negative - rank) + 0.01, weighed, weighed);
            guesses.add(Dense.sum(convex.mode(rank), 0.1, convex.mode(7)));
        }
        Foothold bent = start.knowing(hessian.data);
        double[] expected = new Quadratic(bent, 1, 0.5).step(0, 0.3);
        for (int given = 1; given <= guesses.size(); given++) {
            Quadratic guessed = Quadratic.guessing(bent, 1, 0.5, guesses.subList(0, given));
            assertThat(guessed.step(0, 0.3)).containsExactly(expected, within(1e-5));
            assertThat(guessed.softModes()).hasSameSizeAs(guesses);
            assertThat(guessed.isConvex()).isEqualTo(negative == 0);
        }
    }

    @Test
    void atomsThatMeetEndOnlyTheirLeg() {
        double[] position = Alkanes.anti();
        System.arraycopy(position, 3 * 8, position, 3 * 13, 3);
        assertThatThrownBy(() -> new Chart(chemistry, position)).isInstanceOf(SurfaceFailure.class);
    }

    @Test
    void aStepTurnsAGroupWithoutStretchingItsBonds() {
        double[] start = Alkanes.anti();
        double[] tangent = Dense.sum(twisted(0.01), -1, start);
        Vectors.scale(tangent, 2500);
        Chart chart = new Chart(chemistry, start);
        double[] end = chart.follow(chart.internal(tangent)).end();
        double[] straight = Dense.sum(start, 1, tangent);
        assertThat(Math.sqrt(Geometry.squaredDistance(straight, 2, 3))).isGreaterThan(1.6);
        assertThat(Math.sqrt(Geometry.squaredDistance(end, 2, 3))).isCloseTo(1.53, within(0.005));
        double torsion = new Spring(Spring.Kind.TORSION, 1, 0, 1, 2, 3).evaluate(end, new double[Spring.SLOPES]);
        assertThat(Math.abs(Math.toDegrees(torsion))).isCloseTo(155, within(1.0));
    }

    @Property(tries = 8, seed = "2")
    void aMinimumAndASaddleComeInFewCallsWhichAreAllCounted(@ForAll long seed) {
        for (int index = 0; index <= 1; index++) {
            long before = calculator.calls.get();
            FrugalRefiner.Outcome end =
                    FrugalRefiner.refine(butane, shaken(twisted(50.0 * index), 0.03, seed), index, 1e-6);
            assertThat(end.sound()).isTrue();
            // Eclipsed bonds give way a little, which lowers the barrier.
            assertThat(end.certificate().point().energy())
                    .isCloseTo(index * 9 * Alkanes.ECLIPSED, within(index * 1e-3 + 1e-10));
            assertThat(end.calls()).isEqualTo(calculator.calls.get() - before);
            assertThat(end.calls() - end.certificate().calls()).isLessThan(60);
        }
    }

    @Test
    void aMinimisationLeavesTheSaddleThatItBeginsOn() {
        double[] saddle = FrugalRefiner.refine(butane, twisted(60), 1, 1e-7)
                .certificate()
                .point()
                .position();
        FrugalRefiner.Outcome end = FrugalRefiner.refine(butane, saddle, 0, 1e-6);
        assertThat(end.sound()).isTrue();
        assertThat(end.certificate().point().energy()).isCloseTo(0, within(1e-10));
    }

    @Test
    void aCertificateHasTheEigenvaluesOfCentralDifferencesForHalfTheCalls() {
        for (int index = 0; index <= 1; index++) {
            Certificate measured = FrugalRefiner.refine(butane, twisted(60.0 * index), index, 1e-6)
                    .certificate();
            assertThat(measured.values())
                    .containsExactly(
                            Spectrum.of(butane, measured.point().position()).eigenvalues(), within(2e-3));
            assertThat(measured.calls()).isBetween(37, 43);
            assertThat(measured.check(1 - index, 1e-6)).isEqualTo(Rejection.WRONG_INDEX);
        }
        assertThat(Certificate.at(butane, twisted(5)).check(0, 1e-6)).isEqualTo(Rejection.NOT_CONVERGED);
    }

    @Test
    void hydrogenBondsMakeOnePieceAndContactsDoNot() {
        Potential radii = new Alkanes();
        Chemistry polar = new Chemistry(new ClusterModel(radii, List.of("F", "H", "F", "H"), 3));
        Chemistry inert = new Chemistry(new ClusterModel(radii, List.of("H", "H", "H", "H"), 3));
        double[] chain = {0, 0, 0, 0.75, 0, 0, 2.7, 0, 0, 3.45, 0, 0};
        assertThat(polar.pieces(chain)).isEqualTo(1);
        assertThat(polar.molecules(chain)).hasSize(2);
        assertThat(inert.pieces(chain)).isEqualTo(2);
        assertThat(inert.isInTouch(chain)).isTrue();
        assertThat(inert.isInTouch(new double[] {0, 0, 0, 0.75, 0, 0, 5, 0, 0, 5.75, 0, 0}))
                .isFalse();
    }
}

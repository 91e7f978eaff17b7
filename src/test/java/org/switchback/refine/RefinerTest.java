package org.switchback.refine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.switchback.geometry.Gathering;
import org.switchback.numeric.Geometry;
import org.switchback.numeric.Vectors;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.CurvedSurface;

class RefinerTest {
    @Test
    void aFlatStartLeavesItsPlaneForTheTetrahedron() {
        Refinement result = Refiner.minimise(Shapes.model(4, 3), Shapes.rhombus(), 1e-7);
        assertThat(result.converged()).isTrue();
        assertThat(result.energy()).isCloseTo(-6, within(1e-10));
    }

    @Test
    void aBentTrimerStraightensToTheChainInAPlane() {
        double[] bent = Shapes.chain();
        bent[4] = 0.1;
        Refinement result = Refiner.saddle(Shapes.model(3, 2), bent, 1e-7);
        assertThat(result.converged()).isTrue();
        assertThat(result.energy()).isCloseTo(Shapes.chainEnergy(), within(1e-10));
        assertThat(result.evaluations()).isLessThan(100);
    }

    @Test
    void aSaddleSearchNeverEndsInTheMinimumItBeganAt() {
        Refinement result = Refiner.saddle(Shapes.model(4, 3), Shapes.tetrahedron(), 1e-6);
        assertThat(result.converged()).isTrue();
        assertThat(Spectrum.of(Shapes.model(4, 3), result.coordinates()).index())
                .isEqualTo(1);
    }

    @Test
    void aDimerHasNoSaddleAndSaysSo() {
        Refinement result = Refiner.saddle(Shapes.model(2, 3), new double[] {0, 0, 0, 1.1, 0, 0}, 1e-6);
        assertThat(result.converged()).isFalse();
        assertThat(result.energy()).isFinite();
    }

    @Property(tries = 40, seed = "3")
    void anyHeapOfAtomsRelaxesIntoOneMinimum(
            @ForAll @IntRange(min = 2, max = 30) int atoms,
            @ForAll @IntRange(min = 2, max = 3) int dimension,
            @ForAll int seed,
            @ForAll @IntRange(min = -2, max = 2) int decades) {
        ClusterModel model = Shapes.model(atoms, dimension);
        double[] start = new Gathering(model.contacts()).randomCluster(Shapes.random(seed));
        Vectors.scale(start, Math.pow(10, decades));
        double[] untouched = start.clone();
        Refinement result = Refiner.minimise(model, start, 1e-6);
        assertThat(result.converged()).isTrue();
        assertThat(Spectrum.of(model, result.coordinates()).index()).isZero();
        // One piece has at least N − 1 bonds.
        assertThat(result.energy()).isLessThan(1 - atoms + 1e-9);
        assertThat(start).isEqualTo(untouched);
    }

    @Property(tries = 60, seed = "5")
    void lanczosFindsTheLowestInternalEigenvalue(
            @ForAll @IntRange(min = 3, max = 20) int atoms,
            @ForAll @IntRange(min = 2, max = 3) int dimension,
            @ForAll int seed) {
        ClusterModel model = Shapes.model(atoms, dimension);
        double[] position = Shapes.randomCluster(model, seed);
        double[] mode = Shapes.randomCluster(model, seed + 5L);
        double found =
                new LowestMode(CurvedSurface.of(model.newSurface()), dimension).sharpen(position, mode, model.scale());
        double lowest = Spectrum.of(model, position).eigenvalues()[0];
        assertThat(found).isCloseTo(lowest, within(2e-3 * (1 + Math.abs(lowest))));
        assertThat(Vectors.norm(mode)).isCloseTo(1, within(1e-12));
    }

    /** The softest mode of 200 atoms moves most of them. The product is checked against the surface's own. */
    @Property(tries = 5, seed = "6")
    void aConfinedModeStaysOnFewAtomsAndReportsTheTrueProduct(@ForAll int seed) {
        ClusterModel model = Shapes.model(200, 3);
        CurvedSurface surface = CurvedSurface.of(model.newSurface());
        double[] position =
                Refiner.minimise(model, Shapes.randomCluster(model, seed), 1e-7).coordinates();
        LowestMode search = new LowestMode(surface, 3);
        double[] free = new double[model.size()];
        free[0] = 1;
        double[] confined = free.clone();
        search.refine(position, free, null, 0, 0, 0, 48);
        double curvature =
                search.refine(position, confined, null, 6 * model.scale().stiffness(), 0, 0, 48);
        assertThat(Geometry.squaredMove(confined, 0)).isGreaterThan(0.5).isGreaterThan(Geometry.squaredMove(free, 0));
        double[] product = new double[model.size()];
        surface.hessianTimes(position, confined, product);
        assertThat(search.product()).containsExactly(product, within(1e-4));
        assertThat(curvature).isCloseTo(Vectors.dot(confined, product), within(1e-4));
    }

    @Test
    void aDescentThatStallsOnASaddleGoesOnPastIt() {
        ClusterModel model = Shapes.model(3, 2);
        CurvedSurface surface = CurvedSurface.of(model.newSurface());
        double[] end = new SteepestDescent(surface, model).followPast(Shapes.chain(), null);
        assertThat(surface.energyAndGradient(end, new double[9])).isCloseTo(-3, within(1e-2));
    }

    @Test
    void aDescentPathOnlyFalls() {
        ClusterModel model = Shapes.model(3, 2);
        double[] bend = {0, -1, 0, 0, 2, 0, 0, -1, 0};
        Vectors.normalise(bend);
        List<double[]> path = Refiner.descentPath(
                model, Shapes.chain(), bend, Spectrum.of(model, Shapes.chain()).eigenvalues()[0], 1);
        double energy = 0;
        for (double[] point : path) {
            double next = model.newSurface().energyAndGradient(point, new double[9]);
            assertThat(next).isLessThan(energy + 1e-12);
            energy = next;
        }
        assertThat(energy).isCloseTo(-3, within(1e-10));
    }
}

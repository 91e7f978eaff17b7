package org.switchback.refine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchback.explore.Budget;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Closeness;
import org.switchback.explore.Exploration;
import org.switchback.explore.Goal;
import org.switchback.explore.LegContext;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.RunState;
import org.switchback.explore.SaddleEntry;
import org.switchback.explore.SearchProcess;
import org.switchback.explore.SearchSettings;
import org.switchback.explore.StationaryPoint;
import org.switchback.explore.ThreadedExecutor;
import org.switchback.geometry.Identity;
import org.switchback.network.EndRecovery;
import org.switchback.numeric.Vectors;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.CountingSurface;
import org.switchback.potential.Gupta;
import org.switchback.potential.LennardJones;
import org.switchback.potential.Morse;
import org.switchback.potential.Surface;

class SteepestDescentTest {
    private static final int SADDLES = 25;

    static List<ClusterModel> models() {
        return List.of(
                new ClusterModel(new LennardJones(), Collections.nCopies(13, "Ar"), 3),
                new ClusterModel(new LennardJones(), Collections.nCopies(12, "Ar"), 2),
                new ClusterModel(new LennardJones(), List.of("Ar", "Ar", "Ar", "Ar", "Xe", "Xe", "Xe", "Xe"), 3),
                new ClusterModel(new Morse().withParameters(Map.of("rho", 4.0)), Collections.nCopies(12, "Ar"), 3),
                new ClusterModel(new Gupta(), Collections.nCopies(10, "Cu"), 3));
    }

    private static Catalogue explore(ClusterModel model) {
        Catalogue catalogue = new Catalogue(model, Identity.of(model.contacts()));
        SearchSettings settings = SearchSettings.defaults(1, Goal.CATALOGUE, SearchProcess.GSP);
        try (ThreadedExecutor executor =
                new ThreadedExecutor(new LegContext(model, catalogue.identity(), settings, 0), 1)) {
            new Exploration(catalogue, settings, new RunState(), executor, frames -> {})
                    .run(List.of(), new Budget(null, 40_000L, null), () -> false);
        }
        return catalogue;
    }

    /** Plain Euler steps, well short of what stability allows. */
    private static double[] euler(ClusterModel model, StationaryPoint saddle, int side) {
        Surface surface = model.newSurface();
        double[] position = saddle.coordinates().clone();
        double[] gradient = new double[position.length];
        Vectors.addScaled(position, 0.005 * side * model.scale().length(), saddle.mode());
        for (int step = 0; step < 10_000 || (step < 60_000 && Vectors.norm(gradient) > 1e-3); step++) {
            surface.energyAndGradient(position, gradient);
            Vectors.addScaled(position, -0.05 / model.scale().stiffness(), gradient);
        }
        return position;
    }

    @ParameterizedTest
    @MethodSource("models")
    void endsWhereSmallStepsDoInTheSameOrientationAndFewEvaluations(ClusterModel model) {
        CountingSurface surface = new CountingSurface(model.newSurface());
        SteepestDescent descent = new SteepestDescent(surface, model);
        Minimiser minimiser = new Minimiser(surface, model);
        int agreeing = 0;
        for (SaddleEntry entry : explore(model).saddles().subList(0, SADDLES)) {
            StationaryPoint saddle = entry.point();
            for (int side = -1; side <= 1; side += 2) {
                minimiser.startNear(
                        descent.follow(saddle.coordinates(), saddle.mode(), saddle.eigenvalue(), side, null));
                assertThat(minimiser.runTo(1e-6, 200)).isTrue();
                double apart = Vectors.distance(minimiser.position(), euler(model, saddle, side));
                agreeing += apart < 0.05 * model.scale().length() ? 1 : 0;
            }
        }
        assertThat(agreeing).as("some ends lie at a fork").isGreaterThanOrEqualTo(2 * SADDLES - 2);
        assertThat(surface.evaluations()).isLessThan(220 * SADDLES);
    }

    /** The springs take their stiffness from the model, which for a user's potential may be far from the truth. */
    @ParameterizedTest
    @ValueSource(doubles = {0.2, 5})
    void aSurfaceFarSofterOrStifferThanItsModelHasTheSamePaths(double factor) {
        ClusterModel model = models().get(0);
        Surface plain = model.newSurface();
        CountingSurface scaled = new CountingSurface(new Surface() {
            @Override
            public int size() {
                return plain.size();
            }

            @Override
            public double energyAndGradient(double[] position, double[] gradient) {
                double energy = plain.energyAndGradient(position, gradient);
                Vectors.scale(gradient, factor);
                return factor * energy;
            }
        });
        SteepestDescent descent = new SteepestDescent(scaled, model);
        int agreeing = 0;
        for (SaddleEntry entry : explore(model).saddles().subList(0, SADDLES)) {
            StationaryPoint saddle = entry.point();
            double[] end = descent.follow(saddle.coordinates(), saddle.mode(), factor * saddle.eigenvalue(), 1, null);
            agreeing += Vectors.distance(end, euler(model, saddle, 1)) < 0.06 ? 1 : 0;
        }
        assertThat(agreeing).isGreaterThanOrEqualTo(SADDLES - 1);
        assertThat(scaled.evaluations()).isLessThan(150 * SADDLES);
    }

    @Test
    void theEndOfAnotherReleaseIsFoundAcrossAFork() {
        ClusterModel model = models().get(0);
        Catalogue found = explore(model);
        Catalogue stored = new Catalogue(model, found.identity());
        int forks = 0;
        for (SaddleEntry entry : found.saddles()) {
            // A minimiser let loose at the saddle stands in for an integrator that errs.
            double[] start = entry.point().coordinates().clone();
            Vectors.addScaled(start, 0.05, entry.point().mode());
            Refinement end = Refiner.minimise(model, start, 1e-7);
            MinimumEntry other = found.findMinimum(end.energy(), end.coordinates(), Closeness.certified(model));
            if (other != null && other.id() != entry.minimumB()) {
                forks++;
                MinimumEntry behind =
                        stored.addMinimum(found.minimum(entry.minimumA()).point(), 0);
                SaddleEntry saddle = stored.addSaddle(entry.point(), 0, behind, stored.addMinimum(other.point(), 0));
                assertThat(EndRecovery.endsOf(stored, saddle)).isNotNull();
            }
        }
        assertThat(forks).isPositive();
    }
}

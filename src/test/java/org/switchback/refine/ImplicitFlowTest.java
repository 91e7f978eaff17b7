package org.switchback.refine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.switchback.explore.Budget;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Exploration;
import org.switchback.explore.Goal;
import org.switchback.explore.LegContext;
import org.switchback.explore.RunState;
import org.switchback.explore.SaddleEntry;
import org.switchback.explore.SearchProcess;
import org.switchback.explore.SearchSettings;
import org.switchback.explore.StationaryPoint;
import org.switchback.explore.ThreadedExecutor;
import org.switchback.geometry.Identity;
import org.switchback.numeric.Vectors;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.CountingSurface;
import org.switchback.potential.LennardJones;
import org.switchback.potential.Surface;

class ImplicitFlowTest {
    /** Plain Euler steps, far shorter than stability asks for. */
    private static double[] euler(Surface surface, StationaryPoint saddle, int side) {
        double[] position = saddle.coordinates().clone();
        double[] gradient = new double[position.length];
        Vectors.addScaled(position, 0.005 * side, saddle.mode());
        for (int step = 0; step < 30_000; step++) {
            surface.energyAndGradient(position, gradient);
            Vectors.addScaled(position, -5e-4, gradient);
        }
        return position;
    }

    @Test
    void aFrugalDescentEndsWhereSmallStepsDoInFarFewerEvaluations() {
        ClusterModel model = new ClusterModel(new LennardJones(), Collections.nCopies(13, "Ar"), 3);
        Catalogue catalogue = new Catalogue(model, Identity.of(model.contacts()));
        SearchSettings settings = SearchSettings.defaults(1, Goal.CATALOGUE, SearchProcess.GSP);
        try (ThreadedExecutor executor =
                new ThreadedExecutor(new LegContext(model, catalogue.identity(), settings, 0), 1)) {
            new Exploration(catalogue, settings, new RunState(), executor, frames -> {})
                    .run(List.of(), new Budget(null, 50_000L, null), () -> false);
        }
        CountingSurface frugal = new CountingSurface(model.newSurface());
        CountingSurface explicit = new CountingSurface(model.newSurface());
        int agreeing = 0;
        for (SaddleEntry entry : catalogue.saddles().subList(0, 40)) {
            StationaryPoint saddle = entry.point();
            for (int side = -1; side <= 1; side += 2) {
                double[] end = new SteepestDescent(frugal, model, true)
                        .follow(saddle.coordinates(), saddle.mode(), saddle.eigenvalue(), side, null);
                new SteepestDescent(explicit, model)
                        .follow(saddle.coordinates(), saddle.mode(), saddle.eigenvalue(), side, null);
                agreeing += Vectors.distance(end, euler(model.newSurface(), saddle, side)) < 0.05 ? 1 : 0;
            }
        }
        assertThat(agreeing).as("of 80 ends, some of which lie at a fork").isGreaterThanOrEqualTo(78);
        assertThat(frugal.evaluations()).isLessThan(explicit.evaluations() * 2 / 3);
    }
}

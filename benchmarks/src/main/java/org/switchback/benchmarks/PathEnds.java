package org.switchback.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.switchback.explore.Catalogue;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.SaddleEntry;
import org.switchback.explore.StationaryPoint;
import org.switchback.numeric.Vectors;
import org.switchback.plugin.units.ModelOptions;
import org.switchback.potential.Bond;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.CountingSurface;
import org.switchback.potential.Gupta;
import org.switchback.potential.LennardJones;
import org.switchback.potential.Morse;
import org.switchback.potential.Potential;
import org.switchback.potential.Surface;
import org.switchback.refine.Minimiser;
import org.switchback.refine.Refiner;
import org.switchback.refine.Spectrum;
import org.switchback.refine.SteepestDescent;

/** What descents cost, and how often they end where plain Euler integration in very small steps does. */
final class PathEnds {
    private static final int SADDLES = 500;

    /** In inverse bond stiffnesses: about a tenth of what stability allows. */
    private static final double TIME_STEP = 0.015;

    /** In bond lengths. */
    private static final double NUDGE = 1e-3;

    /** Breaks exact symmetry, which would hold the flow on a ridge for ever. */
    private static final double JITTER = 1e-7;

    /** In bond forces. */
    private static final double AT_REST = 2e-5;

    private static final int STEPS_BETWEEN_CHECKS = 2000;

    /** A flow that has found no minimum by then is left where it is, and so counts against the descent. */
    private static final int MAX_CHECKS = 500;

    private static final double SAME = 1e-3;

    private PathEnds() {}

    static void compare() {
        compare("LJ13", "13", new LennardJones(), 3_000_000);
        compare("LJ38", "38", new LennardJones(), 1_000_000);
        compare("Morse, 19 atoms", "19", new Morse(), 500_000);
        compare("Gupta, Cu15", "Cu15", new Gupta(), 500_000);
    }

    private static void compare(String name, String formula, Potential potential, long evaluations) {
        Catalogue catalogue = Speed.wide()
                .model(ModelOptions.defaults().withPotential(potential))
                .seed(1)
                .maxEvaluations(evaluations)
                .build()
                .exploreFormula(formula)
                .data()
                .catalogue();
        ClusterModel model = catalogue.model();
        List<SaddleEntry> saddles = new ArrayList<>(catalogue.saddles());
        Collections.shuffle(saddles, new Random(1));
        CountingSurface surface = new CountingSurface(model.newSurface());
        CountingSurface polishing = surface.part();
        SteepestDescent descent = new SteepestDescent(surface, model);
        Minimiser minimiser = new Minimiser(polishing, model);
        int right = 0;
        for (SaddleEntry saddle : saddles.subList(0, SADDLES)) {
            StationaryPoint top = saddle.point();
            for (int side = -1; side <= 1; side += 2) {
                minimiser.startNear(descent.follow(top.coordinates(), top.mode(), top.eigenvalue(), side, null));
                minimiser.runTo(model.precision().polishedGradient(), 5000);
                MinimumEntry end = catalogue.minimum(side < 0 ? saddle.minimumA() : saddle.minimumB());
                right += catalogue.identity().same(end.point().coordinates(), euler(model, saddle, side), SAME) ? 1 : 0;
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%s: %.0f evaluations a saddle, of which %.0f polish; %.1f %% of ends right%n",
                name,
                (double) surface.evaluations() / SADDLES,
                (double) polishing.evaluations() / SADDLES,
                50.0 * right / SADDLES);
    }

    private static double[] euler(ClusterModel model, SaddleEntry saddle, int side) {
        Surface surface = model.newSurface();
        Bond scale = model.scale();
        double[] position =
                new Random(saddle.id()).doubles(surface.size(), -JITTER, JITTER).toArray();
        Vectors.addScaled(position, 1, saddle.point().coordinates());
        Vectors.addScaled(
                position, side * NUDGE * scale.length(), saddle.point().mode());
        double[] gradient = new double[position.length];
        for (int check = 0; check < MAX_CHECKS; check++) {
            for (int step = 0; step < STEPS_BETWEEN_CHECKS; step++) {
                surface.energyAndGradient(position, gradient);
                Vectors.addScaled(position, -TIME_STEP / scale.stiffness(), gradient);
            }
            if (Vectors.norm(gradient) < AT_REST * scale.force()
                    && Spectrum.of(model, position).index() == 0) {
                return Refiner.minimise(model, position, 1e-7).coordinates();
            }
        }
        return position;
    }
}

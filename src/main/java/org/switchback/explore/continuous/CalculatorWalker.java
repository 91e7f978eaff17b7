package org.switchback.explore.continuous;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.SearchSettings;
import org.switchback.explore.Sighting;
import org.switchback.explore.Workbench;
import org.switchback.explore.molecules.Prospector;
import org.switchback.numeric.Vectors;
import org.switchback.potential.SurfaceFailure;
import org.switchback.process.Diffusion;
import org.switchback.process.Mode;
import org.switchback.refine.Rejection;
import org.switchback.refine.frugal.Chart;
import org.switchback.refine.frugal.Downhill;
import org.switchback.refine.frugal.Foothold;

/**
 * The paper's equations in the metric of the bonds, at one call a step; plain steps would be hundreds of times shorter
 * than a torsion needs. V follows the Hessian that the gradients have taught. An instance serves one stretch.
 */
final class CalculatorWalker extends Walker {
    /**
     * ε in eV is far under any barrier, which is left to the climb. V is slow and hot: it holds for about a phase, and
     * then points elsewhere. A quick one would only ever turn the softest torsion.
     */
    private static final Tuning TUNING = new Tuning(0.003, 0.015, 0.07, 10, 0.6);

    /** δ. No curvature is over 1, so the stiffest mode all but relaxes in a step. */
    private static final double TIME_STEP = 0.8;

    /** The default r*: about the spacing of the soft modes. */
    private static final double CUT_THRESHOLD = 0.05;

    /** In √eV: the most that the drift moves in a step. */
    private static final double MAX_DISPLACEMENT = 0.6;

    /** In √eV: no bond holds against a steeper slope, so it can only be the wall between two atoms. */
    private static final double STEEPEST_CLIMB = 2.5;

    private final Prospector prospector;
    private final SearchSettings settings;
    private final double temperature;
    private Foothold here;

    /** The direction of the last climbing step, among the atoms. */
    private double[] climbed;

    /** Makes one call. */
    CalculatorWalker(Workbench bench, Prospector prospector, StretchLeg leg) {
        super(bench);
        this.prospector = prospector;
        this.settings = bench.context().settings();
        this.temperature = TUNING.temperature(settings, leg.walker());
        this.here = prospector.at(leg.from().position());
        this.climbed = new double[position.length];
        bench.findings().cost.diffusionEvaluations++;
    }

    @Override
    void takeUp(StretchLeg leg, UniformRandomProvider random) {
        timeStep = TUNING.timeStep(settings, TIME_STEP);
        directions = leg.from().directions();
        mode = leg.from().mode();
        standAt(here);
    }

    @Override
    void step(UniformRandomProvider random) {
        ModeSpace space = new ModeSpace(here);
        Diffusion process = processIn(space, random);
        boolean climbing = mode == Mode.CLIMB;
        boolean steep = Math.abs(Vectors.dot(process.direction(), process.gradient())) > STEEPEST_CLIMB;
        process.step();
        Chart.Arc arc = moveBy(space.displacementOf(process.position()));
        UnaryOperator<double[]> carried =
                vector -> arc == null ? space.displacementOf(vector) : arc.vectorAhead(space.displacementOf(vector));
        climbed = carried.apply(process.direction());
        directions = new double[process.directions()][];
        Arrays.setAll(directions, rank -> carried.apply(process.direction(rank)));
        // A descent may run into the wall too, on the way to fragments. Only its next climb leads back.
        mode = climbing && (steep || arc == null) ? Mode.DESCENT : process.mode();
    }

    private Diffusion processIn(ModeSpace space, UniformRandomProvider random) {
        Diffusion process = TUNING.apply(
                        settings,
                        space.size(),
                        Diffusion.builder(space, settings.process().dynamics()))
                .temperature(temperature)
                .timeStep(timeStep)
                .cut(settings.cut(), Objects.requireNonNullElse(settings.cutThreshold(), CUT_THRESHOLD))
                .maxDisplacement(MAX_DISPLACEMENT)
                .generator(random)
                .build();
        // Directions that are left out begin at random.
        double[][] known = Arrays.stream(directions)
                .limit(process.directions())
                .map(space::coordinatesOf)
                .toArray(double[][]::new);
        process.restore(new double[space.size()], mode, known);
        return process;
    }

    /** The step as it was carried out, or null if it may not stand. */
    private Chart.@Nullable Arc moveBy(double[] displacement) {
        long before = bench.surface().evaluations();
        try {
            Foothold.Trial trial = here.attempt(displacement);
            if (!prospector.isSound(trial.arc().end())) {
                return null;
            }
            standAt(trial.advance(false));
            return trial.arc();
        } catch (SurfaceFailure failure) {
            bench.findings().cost.reject(Rejection.POTENTIAL_FAILED, 1);
            return null;
        } finally {
            bench.findings().cost.diffusionEvaluations += bench.surface().evaluations() - before;
        }
    }

    private void standAt(Foothold foothold) {
        here = foothold;
        Vectors.copy(here.position(), position);
        energy = here.energy();
    }

    @Override
    @Nullable
    Sighting refineCopy(Mode ended, UniformRandomProvider random) {
        double ceiling = Objects.requireNonNullElse(settings.maxEnergy(), Double.POSITIVE_INFINITY);
        if (ended == Mode.CLIMB) {
            return prospector.refine(here, climbed, ceiling);
        }
        Sighting.OfMinimum minimum = prospector.quench(new Downhill(here, Downhill.Gait.QUICK));
        if (minimum == null || minimum.energy() > ceiling) {
            return null;
        }
        bench.findings().sightings.add(minimum);
        return minimum;
    }
}

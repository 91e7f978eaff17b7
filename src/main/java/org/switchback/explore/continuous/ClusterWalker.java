package org.switchback.explore.continuous;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.SearchSettings;
import org.switchback.explore.Sighting;
import org.switchback.explore.Workbench;
import org.switchback.explore.saddles.Connector;
import org.switchback.geometry.Cohesion;
import org.switchback.geometry.Contacts;
import org.switchback.numeric.Vectors;
import org.switchback.potential.Bond;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.SurfaceFailure;
import org.switchback.process.Diffusion;
import org.switchback.process.Mode;
import org.switchback.refine.Rejection;

/** The paper's equations in plain coordinates, for a potential that is cheap enough for their short steps. */
final class ClusterWalker extends Walker {
    /**
     * ε of the first and the last walker, in bond depths. A cluster melts between the two, so the cool walkers keep to
     * the low minima and the hot ones reach the high saddles.
     */
    private static final double COOLEST = 0.16;

    private static final double HOTTEST = 0.36;

    /** ν, in bond stiffnesses: a phase lasts about as long as a climb takes from the well to its rim. */
    private static final double SWITCH_RATE = 0.4;

    /** η. V then turns as fast as X moves, and needs no shorter step. */
    private static final double RELAXATION_TIME = 1;

    /** In bond stiffnesses: enough to mix the few softest modes into V. */
    private static final double DIRECTION_HEAT = 0.5;

    /** δ, in inverse bond stiffnesses, unless the start has a mode that is too stiff for it. */
    private static final double LONGEST_STEP = 0.1;

    /** Power iteration is near enough to the largest curvature after this many products. */
    private static final int PRODUCTS = 8;

    /** In bond forces: a slope along V this steep is the wall between two atoms, behind which no saddle lies. */
    private static final double STEEPEST_CLIMB = 0.3;

    /** In bond lengths: the most that the drift moves the atoms in a step, as a root mean square. */
    private static final double MAX_DISPLACEMENT = 0.028;

    private final SearchSettings settings;
    private final Bond scale;
    private final Tuning tuning;
    private final Connector connector;
    private final Diffusion diffusion;
    private final Cohesion touching;
    private final Cohesion whole;

    ClusterWalker(Workbench bench) {
        super(bench);
        ClusterModel model = bench.model();
        this.settings = bench.context().settings();
        this.scale = model.scale();
        this.tuning = new Tuning(
                COOLEST * scale.depth(),
                HOTTEST * scale.depth(),
                SWITCH_RATE * scale.stiffness(),
                RELAXATION_TIME,
                DIRECTION_HEAT * scale.stiffness());
        this.connector = bench.tool(Connector.class, Connector::new);
        this.diffusion = tuning.apply(settings, model.size(), bench.process())
                .maxDisplacement(MAX_DISPLACEMENT * scale.length() * Math.sqrt(model.atoms()))
                .build();
        this.touching = new Cohesion(model.contacts(), Contacts.RANGE);
        this.whole = new Cohesion(model.contacts());
        directions = new double[diffusion.directions()][model.size()];
    }

    @Override
    void takeUp(StretchLeg leg, UniformRandomProvider random) {
        WalkerState from = leg.from();
        diffusion.setGenerator(random);
        diffusion.setTemperature(tuning.temperature(settings, leg.walker()));
        if (from.steps() == 0) {
            timeStep = tuning.timeStep(settings, stableStep(from.position(), random));
            diffusion.restart(from.position(), from.mode(), null);
        } else {
            timeStep = from.timeStep();
            diffusion.restore(from.position(), from.mode(), from.directions());
        }
        diffusion.setTimeStep(timeStep);
        remember();
    }

    /** At most half of the step at which the stiffest mode of this minimum would become unstable. */
    private double stableStep(double[] minimum, UniformRandomProvider random) {
        double[] direction = new double[minimum.length];
        double[] product = new double[minimum.length];
        Arrays.setAll(direction, i -> i % 3 < bench.model().dimension() ? random.nextDouble() - 0.5 : 0);
        Vectors.normalise(direction);
        double stiffest = 0;
        for (int i = 0; i < PRODUCTS; i++) {
            bench.surface().hessianTimes(minimum, direction, product);
            stiffest = Vectors.normalise(product);
            Vectors.copy(product, direction);
        }
        return Math.min(LONGEST_STEP / scale.stiffness(), 1 / stiffest);
    }

    @Override
    void step(UniformRandomProvider random) {
        if (!tryStep()) {
            diffusion.restore(position, Mode.DESCENT, directions);
        } else if (diffusion.mode() == Mode.CLIMB && isOutOfBounds()) {
            diffusion.switchTo(Mode.DESCENT);
        }
        remember();
    }

    private boolean tryStep() {
        try {
            return diffusion.step() && whole.isOnePiece(diffusion.position());
        } catch (SurfaceFailure failure) {
            bench.findings().cost.reject(Rejection.POTENTIAL_FAILED, 1);
            return false;
        }
    }

    private boolean isOutOfBounds() {
        double slope = Vectors.dot(diffusion.direction(), diffusion.gradient());
        return Math.abs(slope) > STEEPEST_CLIMB * scale.force() || !touching.isOnePiece(diffusion.position());
    }

    @Override
    @Nullable
    Sighting refineCopy(Mode ended, UniformRandomProvider random) {
        if (ended == Mode.CLIMB) {
            connector.refiner().takeOver(diffusion);
            return connector.refine(null, Double.POSITIVE_INFINITY, random);
        }
        List<Sighting> sightings = bench.findings().sightings;
        int before = sightings.size();
        connector.quench(position, Double.POSITIVE_INFINITY);
        return sightings.size() > before ? sightings.get(before) : null;
    }

    private void remember() {
        Vectors.copy(diffusion.position(), position);
        for (int rank = 0; rank < directions.length; rank++) {
            Vectors.copy(diffusion.direction(rank), directions[rank]);
        }
        energy = diffusion.energy();
        mode = diffusion.mode();
    }
}

package org.switchback.explore.continuous;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.DiffusionFrame;
import org.switchback.explore.Sighting;
import org.switchback.explore.Workbench;
import org.switchback.explore.saddles.Connector;
import org.switchback.geometry.Cohesion;
import org.switchback.geometry.Contacts;
import org.switchback.numeric.Geometry;
import org.switchback.numeric.Vectors;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.SurfaceFailure;
import org.switchback.process.Diffusion;
import org.switchback.process.Mode;
import org.switchback.refine.Rejection;

/**
 * Runs stretches of trajectories, and hands a copy to the refiners at each switch. One instance serves one thread.
 *
 * <p>As in the paper, a climb that leaves a bounded region jumps to descent. The paper's U then draws X back, but a
 * cluster's is flat far away; so a step that would leave the cluster in pieces is not taken.
 */
final class Walker {
    /** In bond forces: a slope along V this steep is the wall between two atoms, behind which no saddle lies. */
    private static final double STEEPEST_CLIMB = 0.3;

    /** In bond lengths: the most that the drift moves the atoms in a step, as a root mean square. */
    private static final double MAX_DISPLACEMENT = 0.028;

    private final Workbench bench;
    private final Tuning tuning;
    private final Connector connector;
    private final Diffusion diffusion;
    private final Cohesion touching;
    private final Cohesion whole;

    /** The state after the last step that was taken, which outlives a failure of the potential. */
    private final double[] position;

    private final double[][] directions;
    private double energy;
    private Mode mode = Mode.CLIMB;
    private long steps;

    Walker(Workbench bench) {
        ClusterModel model = bench.model();
        this.bench = bench;
        this.tuning = new Tuning(bench.context().settings(), model);
        this.connector = bench.tool(Connector.class, Connector::new);
        this.diffusion = bench.process()
                .turnWhileDescending(true)
                .switchRate(tuning.switchRate)
                .relaxationTime(tuning.relaxationTime)
                .directionTemperature(tuning.directionTemperature)
                .maxDisplacement(MAX_DISPLACEMENT * model.scale().length() * Math.sqrt(model.atoms()))
                .build();
        this.touching = new Cohesion(model.contacts(), Contacts.RANGE);
        this.whole = new Cohesion(model.contacts());
        this.position = new double[model.size()];
        this.directions = new double[diffusion.directions()][model.size()];
    }

    void run(StretchLeg leg, UniformRandomProvider random) {
        long limit = bench.surface().evaluations() + leg.evaluations();
        takeUp(leg, random);
        try {
            do {
                advance(leg.walker(), random);
            } while (bench.surface().evaluations() < limit && !bench.shouldStop());
        } finally {
            double[][] kept = Arrays.stream(directions).map(double[]::clone).toArray(double[][]::new);
            bench.findings().note = new WalkerState(centred(), kept, mode, steps, diffusion.timeStep());
            bench.findings().diffusionTime = (steps - leg.from().steps()) * diffusion.timeStep();
        }
    }

    private void takeUp(StretchLeg leg, UniformRandomProvider random) {
        WalkerState from = leg.from();
        diffusion.setGenerator(random);
        diffusion.setTemperature(tuning.temperature(leg.walker()));
        steps = from.steps();
        if (steps == 0) {
            diffusion.setTimeStep(tuning.timeStep(bench.surface(), from.position(), random));
            diffusion.restart(from.position(), from.mode(), null);
        } else {
            diffusion.setTimeStep(from.timeStep());
            diffusion.restore(from.position(), from.mode(), from.directions());
        }
        remember();
    }

    private void advance(int walker, UniformRandomProvider random) {
        Mode before = mode;
        if (!step()) {
            diffusion.restore(position, Mode.DESCENT, directions);
        } else if (diffusion.mode() == Mode.CLIMB && isOutOfBounds()) {
            diffusion.switchTo(Mode.DESCENT);
        }
        steps++;
        remember();
        boolean switched = mode != before;
        Sighting reached = null;
        try {
            if (switched) {
                bench.findings().cost.switches++;
                reached = refineCopy(before, random);
            }
        } finally {
            int stride = bench.context().trajectoryStride();
            if (stride > 0 && (switched || (steps - 1) % stride == 0)) {
                double time = steps * diffusion.timeStep();
                bench.findings()
                        .frames
                        .add(new DiffusionFrame(time, before == Mode.CLIMB, energy, centred(), walker + 1, reached));
            }
        }
    }

    /** Tries a step, and says whether it may stand. */
    private boolean step() {
        try {
            return diffusion.step() && whole.isOnePiece(diffusion.position());
        } catch (SurfaceFailure failure) {
            bench.findings().cost.reject(Rejection.POTENTIAL_FAILED, 1);
            return false;
        }
    }

    private boolean isOutOfBounds() {
        double slope = Vectors.dot(diffusion.direction(), diffusion.gradient());
        return Math.abs(slope) > STEEPEST_CLIMB * bench.model().scale().force()
                || !touching.isOnePiece(diffusion.position());
    }

    /** The saddle near the end of a climb, or the minimum below the end of a descent. */
    private @Nullable Sighting refineCopy(Mode ended, UniformRandomProvider random) {
        List<Sighting> sightings = bench.findings().sightings;
        int before = sightings.size();
        if (ended == Mode.CLIMB) {
            connector.refiner().takeOver(diffusion);
            return connector.refine(null, Double.POSITIVE_INFINITY, random);
        }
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

    /** Noise moves the centroid too, and would carry a movie out of view. */
    private double[] centred() {
        double[] copy = position.clone();
        Geometry.centre(copy);
        return copy;
    }
}

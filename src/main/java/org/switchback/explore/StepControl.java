package org.switchback.explore;

import org.switchback.Internal;
import org.switchback.numeric.Vectors;
import org.switchback.potential.ClusterModel;
import org.switchback.process.Diffusion;
import org.switchback.process.Mode;

/**
 * Keeps a leg's time step δ stable. A step that is too long for the stiffest mode makes V swing to and fro across that
 * mode, and never find a soft one. One instance serves one thread and allocates nothing.
 */
@Internal
public final class StepControl {
    /** In inverse bond stiffnesses. The first suits a small cluster; a large one has a stiffer, compressed core. */
    private static final double FIRST_STEP = 0.12;

    private static final double SHORTEST_STEP = 0.01;
    private static final double SHORTER = 0.7;

    /** A turn of V that undoes more than this share of the last one shortens the step. */
    private static final double UNDAMPED = 0.8;

    private final Diffusion diffusion;
    private final double stiffness;
    private final double firstStep;
    private final double leastSwing;
    private final double[] lastDirection;
    private final double[] turn;
    private final double[] lastTurn;

    public StepControl(Diffusion diffusion, ClusterModel model) {
        this(diffusion, model, FIRST_STEP, 0);
    }

    /**
     * For a process in a metric, whose V also trembles whenever that is renewed.
     *
     * @param firstStep δ in inverse bond stiffnesses
     * @param leastSwing in radians: smaller turns are passed over
     */
    public StepControl(Diffusion diffusion, ClusterModel model, double firstStep, double leastSwing) {
        this.leastSwing = leastSwing;
        this.firstStep = firstStep;
        this.diffusion = diffusion;
        this.stiffness = model.scale().stiffness();
        this.lastDirection = new double[model.size()];
        this.turn = new double[model.size()];
        this.lastTurn = new double[model.size()];
    }

    /** Takes the process's next step, after setting δ for it. Returns false if the process has diverged. */
    public boolean step() {
        if (diffusion.steps() == 0) {
            diffusion.setTimeStep(firstStep / stiffness);
        }
        if (diffusion.mode() == Mode.CLIMB && diffusion.dynamics().isGentle() && swingsBack()) {
            diffusion.setTimeStep(Math.max(SHORTER * diffusion.timeStep(), SHORTEST_STEP / stiffness));
        }
        return diffusion.step();
    }

    private boolean swingsBack() {
        Vectors.copy(turn, lastTurn);
        Vectors.combine(1, diffusion.direction(), -1, lastDirection, turn);
        Vectors.copy(diffusion.direction(), lastDirection);
        // A leg's first two steps would compare with what the leg before it left.
        return diffusion.steps() >= 2
                && Vectors.dot(turn, lastTurn)
                        < -UNDAMPED * Math.max(Vectors.dot(lastTurn, lastTurn), leastSwing * leastSwing);
    }
}

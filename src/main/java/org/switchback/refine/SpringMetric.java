package org.switchback.refine;

import org.switchback.numeric.Vectors;
import org.switchback.potential.ClusterModel;
import org.switchback.process.Metric;

/** Springs along a cluster's contacts, as the metric of a process. It never calls the potential. */
public final class SpringMetric implements Metric {
    /** In bond stiffnesses: what holds a typical atom, and so the unit of M. */
    public static final double UNIT = CurvatureMemory.BONDS_PER_ATOM;

    /** In the same: keeps an atom that has lost most of its contacts from flying off at the least force. */
    private static final double TETHER = 0.05;

    /**
     * The share of a force that a solve may leave. One sweep leaves the soft modes slow, and V then sinks into them.
     */
    private static final double ACCURACY = 0.1;

    private final ContactStiffness springs;
    private final double stiffness;

    public SpringMetric(ClusterModel model) {
        this.springs = new ContactStiffness(model, false);
        this.stiffness = model.scale().stiffness();
    }

    @Override
    public void place(double[] position) {
        springs.update(position);
    }

    @Override
    public void follow(double[] position) {
        springs.follow(position, TETHER * stiffness);
    }

    @Override
    public void solve(double[] vector) {
        springs.solve(vector, ACCURACY);
        Vectors.scale(vector, UNIT * stiffness);
    }
}

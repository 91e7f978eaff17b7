package org.switchback.process;

/** The paper's processes. At temperature zero, the first three are its deterministic flows. */
public enum Dynamics {
    /** Overdamped Langevin dynamics, which only descends. */
    LANGEVIN,
    /** Idealised saddle dynamics, which climbs along the Hessian's lowest eigenvector. */
    ISD,
    /** Gentlest ascent dynamics, which climbs along a vector V that relaxes towards that eigenvector. */
    GAD,
    /** The idealised switched process: Langevin and ISD in turn. */
    ISP,
    /** The gentle switched process: Langevin and GAD in turn. */
    GSP;

    /** Whether the mode changes at random times. */
    public boolean isSwitched() {
        return this == ISP || this == GSP;
    }

    /** Whether the climbing direction is a variable V with an equation of its own. */
    public boolean isGentle() {
        return this == GAD || this == GSP;
    }

    Mode firstMode() {
        return this == ISD || this == GAD ? Mode.CLIMB : Mode.DESCENT;
    }

    Drift newDrift(DiffusionBuilder settings, Noise noise) {
        return switch (this) {
            case LANGEVIN -> new GradientDrift(settings);
            case ISD, ISP -> new IdealDrift(settings);
            case GAD, GSP ->
                settings.metric == null ? new GentleDrift(settings, noise) : new MetricDrift(settings, settings.metric);
        };
    }
}

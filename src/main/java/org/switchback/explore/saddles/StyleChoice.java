package org.switchback.explore.saddles;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;

/** Favours the styles that have lately found most for their cost. This is how V, ε and ν adapt during a run. */
public final class StyleChoice {
    public static final int BYTES = 2 * Double.BYTES * Style.ALL.size();

    /** A style's record fades over this many of its own legs. */
    private static final double SPAN = 1000;

    /** Rates differ by only tens of per cent, since a find's descents cost the same whichever style made it. */
    private static final double GREED = 8;

    /** The weight of the worst style beside the best, since each finds something that the others do not. */
    private static final double FLOOR = 0.02;

    /**
     * The sweep over single atoms avoids repeats only if it has most of the turns, which its own record cannot show.
     */
    private static final double SWEEP_FAVOUR = 60;

    private final double[] rewards = new double[Style.ALL.size()];
    private final double[] costs = new double[Style.ALL.size()];

    public void read(ByteBuffer memory) {
        memory.asDoubleBuffer().get(rewards).get(costs);
    }

    public void write(ByteBuffer memory) {
        memory.asDoubleBuffer().put(rewards).put(costs);
    }

    public void learn(int style, double reward, long evaluations) {
        rewards[style] += reward - rewards[style] / SPAN;
        costs[style] += evaluations - costs[style] / SPAN;
    }

    private static double favour(int style) {
        return Style.ALL.get(style).equals(new Style(Motion.ONE_ATOM, Amplitude.GENTLE)) ? SWEEP_FAVOUR : 1;
    }

    /**
     * Draws places in {@link Style#ALL}, by a high power of each style's rate of finding.
     *
     * @param sweeping whether the sweep over single atoms still has new ground to cover
     */
    public DiscreteSampler sampler(boolean sweeping, UniformRandomProvider random) {
        // Every style is credited with one find at the mean price, so that a few unlucky legs do not bury it.
        double price =
                (Arrays.stream(costs).sum() + 1) / (Arrays.stream(rewards).sum() + 1);
        double[] weights = new double[rewards.length];
        Arrays.setAll(weights, style -> (rewards[style] + 1) / (costs[style] + price));
        double best = Arrays.stream(weights).max().orElseThrow();
        Arrays.setAll(
                weights,
                style -> FLOOR + (sweeping ? favour(style) : 1) * StrictMath.pow(weights[style] / best, GREED));
        return GuideTableDiscreteSampler.of(random, weights);
    }
}

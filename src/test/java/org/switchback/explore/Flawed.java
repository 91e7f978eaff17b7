package org.switchback.explore;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.switchback.potential.LennardJones;
import org.switchback.potential.Potential;
import org.switchback.potential.Surface;

/**
 * Lennard-Jones as another program might serve it: gradients only, with noise and failures that depend on the position
 * alone. Its bond is left to be measured.
 */
record Flawed(
        double noise,
        double gradientError,
        double failureRate,
        boolean throwing,
        boolean canFail,
        double seconds,
        AtomicLong calls,
        AtomicLong failures)
        implements Potential {

    static Flawed noisy(double noise, double declared) {
        return new Flawed(noise, declared, 0, false, false, 0, new AtomicLong(), new AtomicLong());
    }

    static Flawed failing(double rate, boolean throwing, boolean declared) {
        return new Flawed(0, 0, rate, throwing, declared, 0, new AtomicLong(), new AtomicLong());
    }

    static Flawed dear(double seconds) {
        return new Flawed(0, 0, 0, false, false, seconds, new AtomicLong(), new AtomicLong());
    }

    @Override
    public String name() {
        return "flawed";
    }

    @Override
    public double secondsPerGradient(int atoms) {
        return seconds;
    }

    @Override
    public Surface surface(List<String> labels) {
        Surface exact = new LennardJones().surface(labels);
        return new Surface() {
            @Override
            public int size() {
                return exact.size();
            }

            @Override
            public double energyAndGradient(double[] position, double[] gradient) {
                calls.incrementAndGet();
                SplittableRandom random = new SplittableRandom(Arrays.hashCode(position));
                // A pair fails as a self-consistent field does, when it is far apart.
                if (size() == 6 ? canFail && position[3] > 8 : random.nextDouble() < failureRate) {
                    failures.addAndGet(size() == 6 ? 0 : 1);
                    if (throwing) {
                        throw new IllegalStateException("the field did not converge");
                    }
                    return Double.NaN;
                }
                double energy = exact.energyAndGradient(position, gradient);
                for (int i = 0; i < gradient.length; i++) {
                    gradient[i] += noise * random.nextGaussian();
                }
                return energy + noise * random.nextGaussian();
            }
        };
    }
}

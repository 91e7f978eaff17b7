package org.switchback.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.switchback.potential.Surface;

/** In a constant metric M, the process is the plain one in the coordinates M^½ x. */
class MetricTest {
    private static final int SIZE = 6;

    /** A chain of double wells, in coordinates that are stretched by these factors. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Chain(double[] stretches) implements Surface {
        @Override
        public int size() {
            return SIZE;
        }

        @Override
        public double energyAndGradient(double[] position, double[] gradient) {
            double energy = 0;
            for (int i = 0; i < SIZE; i++) {
                double here = stretches[i] * position[i];
                double before = i == 0 ? 0 : stretches[i - 1] * position[i - 1];
                double after = i == SIZE - 1 ? 0 : stretches[i + 1] * position[i + 1];
                energy += Math.pow(here * here - 1, 2) / 4 + 0.2 * here * after;
                gradient[i] = stretches[i] * (here * (here * here - 1) + 0.2 * (before + after));
            }
            return energy;
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Diagonal(double[] roots) implements Metric {
        @Override
        public void place(double[] position) {}

        @Override
        public void follow(double[] position) {}

        @Override
        public void solve(double[] vector) {
            Arrays.setAll(vector, i -> vector[i] / (roots[i] * roots[i]));
        }
    }

    private static double[] scaled(double[] vector, double[] factors, int power) {
        double[] scaled = new double[SIZE];
        Arrays.setAll(scaled, i -> vector[i] * Math.pow(factors[i], power));
        return scaled;
    }

    private static DiffusionBuilder gentle(double[] stretches) {
        return Diffusion.builder(new Chain(stretches), Dynamics.GSP)
                .switchRate(0)
                .timeStep(0.05)
                .relaxationTime(0.7);
    }

    @Property(tries = 30, seed = "19")
    void itRetracesThePlainProcessOfAWellScaledSurface(@ForAll long seed) {
        Random random = new Random(seed);
        double[] roots = random.doubles(SIZE, 0.3, 10).toArray();
        double[] start = random.doubles(SIZE, 0.5, 0.9).toArray();
        double[] direction = random.doubles(SIZE, -1, 1).toArray();
        Diffusion plain =
                gentle(new double[] {1, 1, 1, 1, 1, 1}).direction(direction).startAt(start);
        Diffusion inMetric = gentle(roots)
                .metric(new Diagonal(roots))
                .direction(scaled(direction, roots, 1))
                .startAt(scaled(start, roots, -1));

        for (int step = 0; step < 40; step++) {
            if (step % 10 == 0) {
                Mode mode = step % 20 == 0 ? Mode.CLIMB : Mode.DESCENT;
                plain.switchTo(mode);
                inMetric.switchTo(mode);
            }
            plain.step();
            inMetric.step();
            assertThat(scaled(inMetric.position(), roots, 1)).containsExactly(plain.position(), within(1e-5));
        }
    }
}

package org.switchback.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.switchback.numeric.Vectors;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.LennardJones;
import org.switchback.potential.Surface;
import org.switchback.process.Diffusion;
import org.switchback.process.Dynamics;
import org.switchback.process.Mode;

/** In a bowl, Euler's step for V is stable only while δ times the spread of the curvatures is under 2η. */
class StepControlTest {
    private static final ClusterModel DIMER = new ClusterModel(new LennardJones(), List.of("Ar", "Ar"), 3);
    private static final double BOND = DIMER.scale().stiffness();

    private record Bowl(double stiffest) implements Surface {
        @Override
        public int size() {
            return DIMER.size();
        }

        @Override
        public double energyAndGradient(double[] position, double[] gradient) {
            for (int i = 0; i < size(); i++) {
                gradient[i] = (i == 0 ? BOND : i == 1 ? stiffest : 2 * BOND) * position[i];
            }
            return 0.5 * Vectors.dot(position, gradient);
        }
    }

    private static Diffusion climb(int bonds) {
        Diffusion process = Diffusion.builder(new Bowl(bonds * BOND), Dynamics.GAD)
                .relaxationTime(1)
                .build();
        process.restart(new double[6], Mode.CLIMB, new double[] {1, 0.1, 0.1, 0, 0, 0});
        StepControl control = new StepControl(process, DIMER);
        for (int i = 0; i < 600; i++) {
            assertThat(control.step()).isTrue();
        }
        return process;
    }

    @Property(tries = 30, seed = "1")
    void theDirectionSettlesOnTheSoftestModeHoweverStiffTheRest(@ForAll @IntRange(min = 18, max = 100) int bonds) {
        Diffusion process = climb(bonds);
        assertThat(process.curvature()).isCloseTo(BOND, within(1e-6));
        assertThat(process.timeStep() * (bonds - 1) * BOND).isBetween(0.5, 2.0);
    }

    @Property(seed = "2")
    void aStableStepIsLeftAlone(@ForAll @IntRange(min = 3, max = 14) int bonds) {
        assertThat(climb(bonds).timeStep()).isEqualTo(climb(2).timeStep());
    }
}

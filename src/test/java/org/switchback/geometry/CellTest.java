package org.switchback.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CellTest {
    private static final boolean[] ALL = {true, true, true};

    /** Moves every atom but the first by random edges. */
    private static double[] scatter(double[] points, double[] lattice, boolean[] periodic, Random random) {
        double[] scattered = points.clone();
        for (int atom = 1; atom < points.length / 3; atom++) {
            for (int axis = 0; axis < 3; axis++) {
                int steps = periodic[axis] ? random.nextInt(5) - 2 : 0;
                for (int i = 0; i < 3; i++) {
                    scattered[3 * atom + i] += steps * lattice[3 * axis + i];
                }
            }
        }
        return scattered;
    }

    @Property(tries = 200, seed = "1")
    void aClusterComesOutOfAnyRoomyCellAsItWentIn(@ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int sides) {
        Random random = new Random(seed);
        double[] lattice = Cell.lattice(
                new double[] {12, 14, 16, random.nextInt(65, 115), random.nextInt(65, 115), random.nextInt(65, 115)});
        boolean[] periodic = {(sides & 1) != 0, (sides & 2) != 0, (sides & 4) != 0};
        double[] points = random.doubles(3 * 12, 5, 7.5).toArray();
        double[] scattered = scatter(points, lattice, periodic, random);
        for (int i = 0; i < 9; i++) {
            lattice[i] *= periodic[i / 3] ? 1 : 0;
        }
        assertThat(Cell.of(lattice, periodic).unwrap(scattered, 1.5)).containsExactly(points, within(1e-9));
    }

    /** Each edge is shorter than the chain, so no plane parts it from its images, yet they never come near. */
    @Test
    void aChainLongerThanTheBoxIsFollowedUntilItMeetsItself() {
        double[] lattice = {10, 0, 0, 0, 10, 0, 0, 0, 10};
        double[] oblique = new double[3 * 16];
        Arrays.setAll(oblique, i -> Math.floorDiv(i, 3) * new double[] {0.9, 0.45, 0}[i % 3]);
        assertThat(Cell.of(lattice, ALL).unwrap(scatter(oblique, lattice, ALL, new Random(1)), 1.5))
                .containsExactly(oblique, within(1e-9));
        double[] wire = new double[3 * 10];
        Arrays.setAll(wire, i -> i % 3 == 0 ? Math.floorDiv(i, 3) : 0);
        assertThat(Cell.of(lattice, ALL).unwrap(wire, 1.5)).isNull();
        assertThat(Cell.of(lattice, new boolean[] {false, true, true}).unwrap(wire, 1.5))
                .isEqualTo(wire);
    }

    @Test
    void edgesInOnePlaneAreNoCell() {
        assertThat(Cell.of(new double[] {1, 0, 0, 0, 1, 0, 1, 1, 0}, ALL)).isNull();
    }
}

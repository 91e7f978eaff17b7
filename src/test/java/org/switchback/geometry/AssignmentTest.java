package org.switchback.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class AssignmentTest {
    private static final int[] SPECIES = {0, 0, 1, 1, 1, 1, 1, 1};

    @Property(tries = 100, seed = "1")
    void costsAsLittleAsTheBestOfAllPermutations(@ForAll long seed) {
        Random random = new Random(seed);
        Shape from = new Shape(SPECIES).load(random.doubles(24).toArray());
        Shape to = new Shape(SPECIES).load(random.doubles(24).toArray());
        Rotation rotation = new Rotation(false);
        int[] partners = IntStream.range(0, 8).toArray();
        rotation.fit(from.points, to.points, partners, false);
        Assignment.solve(from, to, rotation, partners);
        assertThat(partners).doesNotHaveDuplicates();
        assertThat(IntStream.of(partners).map(rank -> SPECIES[rank]).toArray()).isEqualTo(SPECIES);
        assertThat(IntStream.range(0, 8)
                        .mapToDouble(rank -> rotation.miss(from.points, rank, to.points, partners[rank]))
                        .sum())
                .isCloseTo(cheapest(from, to, rotation, 0, 0), within(1e-12));
    }

    private static double cheapest(Shape from, Shape to, Rotation rotation, int rank, int taken) {
        return rank == SPECIES.length
                ? 0
                : IntStream.range(0, SPECIES.length)
                        .filter(place -> (taken & 1 << place) == 0 && SPECIES[place] == SPECIES[rank])
                        .mapToDouble(place -> rotation.miss(from.points, rank, to.points, place)
                                + cheapest(from, to, rotation, rank + 1, taken | 1 << place))
                        .min()
                        .orElseThrow();
    }
}

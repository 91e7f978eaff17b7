package org.switchback.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.switchback.numeric.Vectors;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.LennardJones;
import org.switchback.potential.Morse;
import org.switchback.potential.Potential;
import org.switchback.potential.SuttonChen;
import org.switchback.refine.Refinement;
import org.switchback.refine.Refiner;

/** A saddle that is turned, renumbered and rounded refines to itself, where it lies. */
class SaddlesReturnTest {
    private static final List<Potential> OTHERS = List.of(
            new SuttonChen(),
            new Morse().withParameters(Map.of("rho", 3.0)),
            new Morse().withParameters(Map.of("rho", 14.0)),
            new Morse().withParameters(Map.of("rho", 30.0)));

    private static final Map<List<Object>, Catalogue> CATALOGUES = new HashMap<>();

    private static Catalogue catalogue(Potential potential, int atoms) {
        ClusterModel model = new ClusterModel(potential, Collections.nCopies(atoms, "Ar"), 3);
        return CATALOGUES.computeIfAbsent(
                List.of(potential.name(), potential.parameters(), atoms),
                key -> Run.of(model, 1, atoms < 10 ? 60_000 : 150_000, 1).catalogue());
    }

    @Property(tries = 1500, seed = "1")
    void ofLennardJones(
            @ForAll @IntRange(min = 7, max = 13) int atoms,
            @ForAll @IntRange(min = 2, max = 10) int decimals,
            @ForAll long seed) {
        check(catalogue(new LennardJones(), atoms), decimals, new Random(seed));
    }

    @Property(tries = 200, seed = "2")
    void ofOtherPotentials(
            @ForAll @IntRange(max = 3) int potential,
            @ForAll @IntRange(min = 3, max = 10) int decimals,
            @ForAll long seed) {
        check(catalogue(OTHERS.get(potential), 8), decimals, new Random(seed));
    }

    private static void check(Catalogue catalogue, int decimals, Random random) {
        SaddleEntry saddle =
                catalogue.saddle(1 + random.nextInt(catalogue.saddles().size()));
        double[] exact = scrambled(saddle.point().coordinates(), random);
        double unit = Math.pow(10, -decimals);
        double[] rounded = new double[exact.length];
        Arrays.setAll(rounded, i -> unit * Math.rint(exact[i] / unit));

        Refinement end = Refiner.saddle(catalogue.model(), rounded, 1e-6);

        assertThat(end.converged()).isTrue();
        assertThat(catalogue.findSaddle(end.energy(), end.coordinates(), Closeness.certified(catalogue.model())))
                .isSameAs(saddle);
        // Rounding also shifts and turns the whole a little, which is not undone.
        assertThat(Vectors.distance(end.coordinates(), exact)).isLessThan(1e-4 + 3 * unit);
    }

    private static double[] scrambled(double[] points, Random random) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, points.length / 3).boxed().toList());
        Collections.shuffle(order, random);
        double[] moved = new double[points.length];
        Arrays.setAll(moved, i -> points[3 * order.get(i / 3) + i % 3] + i % 3);
        for (int axis = 0; axis < 3; axis++) {
            double angle = random.nextDouble(2 * Math.PI);
            for (int atom = 0; atom < moved.length; atom += 3) {
                double first = moved[atom + axis];
                double second = moved[atom + (axis + 1) % 3];
                moved[atom + axis] = Math.cos(angle) * first - Math.sin(angle) * second;
                moved[atom + (axis + 1) % 3] = Math.sin(angle) * first + Math.cos(angle) * second;
            }
        }
        return moved;
    }
}

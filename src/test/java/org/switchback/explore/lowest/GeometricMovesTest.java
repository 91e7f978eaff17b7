package org.switchback.explore.lowest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.switchback.explore.Streams;
import org.switchback.geometry.Hollows;
import org.switchback.geometry.SymmetryGroup;
import org.switchback.numeric.Geometry;
import org.switchback.numeric.Vectors;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.LennardJones;
import org.switchback.potential.Morse;

/** The parts of the search that never call the potential. Morse has bonds of length 1. */
class GeometricMovesTest {
    private static final double HALF_DIAGONAL = Math.sqrt(0.5);

    private static ClusterModel unitBonds(int atoms, int dimension) {
        return new ClusterModel(new Morse(), Collections.nCopies(atoms, "A"), dimension);
    }

    private static boolean[] all(int atoms) {
        boolean[] present = new boolean[atoms];
        Arrays.fill(present, true);
        return present;
    }

    private static double[] point(double[] position, int atom) {
        return Arrays.copyOfRange(position, 3 * atom, 3 * atom + 3);
    }

    private static long contacts(double[] position) {
        return Arrays.stream(Run.distances(position))
                .filter(distance -> Math.abs(distance - 1) < 1e-9)
                .count();
    }

    @Test
    void groupsHaveTheirTextbookOrders() {
        IntStream axial =
                IntStream.rangeClosed(2, 6).flatMap(n -> IntStream.of(n, 2 * n, 2 * n, 2 * n, 2 * n, 4 * n, 4 * n));
        assertThat(SymmetryGroup.SPATIAL.stream().mapToInt(SymmetryGroup::order).toArray())
                .isEqualTo(IntStream.concat(axial, IntStream.of(12, 24, 24, 24, 48, 60, 120))
                        .toArray());
        assertThat(SymmetryGroup.PLANAR)
                .extracting(SymmetryGroup::order)
                .containsExactly(1, 2, 2, 4, 3, 6, 4, 8, 5, 10, 6, 12);
    }

    @Property(tries = 100, seed = "1")
    void aPackingHasItsGroupsSymmetrySpeciesBySpecies(
            @ForAll @IntRange(min = 2, max = 90) int atoms, @ForAll boolean planar, @ForAll long seed) {
        List<String> labels = IntStream.range(0, atoms)
                .mapToObj(atom -> atom % 3 == 0 ? "A" : "B")
                .toList();
        ClusterModel model = new ClusterModel(new Morse(), labels, planar ? 2 : 3);
        SymmetryGroup group = SymmetryGroup.draw(model.dimension(), Streams.ofLeg(seed, 0));
        double[] position = new double[3 * atoms];
        boolean[] present = new boolean[atoms];
        int placed = new SymmetricPacking(model)
                .pack(group, IntStream.range(0, atoms).toArray(), position, present, Streams.ofLeg(seed, 1));

        int[] packed = IntStream.range(0, atoms).filter(atom -> present[atom]).toArray();
        assertThat(packed).hasSize(placed);
        double[] image = new double[3];
        for (int atom : packed) {
            for (int operation = 0; operation < group.order(); operation++) {
                group.apply(operation, point(position, atom), image, 0);
                int[] near = Arrays.stream(packed)
                        .filter(other -> Vectors.distance(point(position, other), image) < 0.79)
                        .toArray();
                assertThat(near).hasSize(1);
                assertThat(Vectors.distance(point(position, near[0]), image)).isLessThan(1e-6);
                assertThat(labels.get(near[0])).isEqualTo(labels.get(atom));
            }
        }
    }

    /** A triangle has two faces and three sides; a square pyramid has four triangles and a square. */
    @ParameterizedTest
    @CsvSource({"3, 3, 2", "3, 2, 3", "5, 3, 5"})
    void thereIsOneHollowOverEachFace(int atoms, int dimension, int faces) {
        double[] position = atoms == 3
                ? new double[] {0, 0, 0, 1, 0, 0, 0.5, Math.sqrt(0.75), 0}
                : new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0.5, 0.5, HALF_DIAGONAL};
        ClusterModel model = unitBonds(atoms, dimension);
        Lattice lattice = new Lattice(model);
        lattice.clear(0);
        new Hollows(model.contacts(), lattice::offerVacancy).find(position, all(atoms), 0);

        assertThat(lattice.size()).isEqualTo(faces);
        for (int site = 0; site < faces; site++) {
            double[] capped = Arrays.copyOf(position, position.length + 3);
            lattice.place(site, capped, atoms);
            assertThat(contacts(capped) - contacts(position)).isGreaterThanOrEqualTo(dimension);
            assertThat(Run.distances(capped)[0]).isCloseTo(1, within(1e-9));
        }
    }

    /** Harborth: 19 discs have at most 42 contacts, as the hexagon does. */
    @Test
    void theLatticeMoveTurnsAStripIntoTheHexagon() {
        double[] position = new double[57];
        for (int atom = 0; atom < 19; atom++) {
            position[3 * atom] = 0.5 * atom;
            position[3 * atom + 1] = atom % 2 * Math.sqrt(0.75);
        }
        LatticeMove move = new LatticeMove(unitBonds(19, 2));
        for (int attempt = 0; attempt < 30; attempt++) {
            double[] trial = position.clone();
            Geometry.centre(trial);
            if (move.apply(trial, Streams.ofLeg(1, attempt)) && contacts(trial) >= contacts(position)) {
                position = trial;
            }
        }
        assertThat(contacts(position)).isEqualTo(42);
    }

    @Test
    void swapsMostlyTakeALargeAtomOutOfATightPlace() {
        // Two chains: a large atom squeezed between small ones, and a small atom stretched between small ones.
        double[] position = {-1.05, 0, 0, 0, 0, 0, 1.05, 0, 0, -1.33, 9, 0, 0, 9, 0, 1.33, 9, 0};
        SwapMove move = new SwapMove(new ClusterModel(
                new LennardJones().withParameters(Map.of("sigma:B", 1.4)), List.of("A", "B", "A", "A", "A", "A"), 3));
        long relieved = IntStream.range(0, 100)
                .filter(attempt -> {
                    double[] swapped = position.clone();
                    move.apply(swapped, Streams.ofLeg(1, attempt));
                    return Arrays.equals(point(swapped, 1), point(position, 4));
                })
                .count();
        assertThat(relieved).as("a blind choice would give about 20").isGreaterThan(70);
    }
}

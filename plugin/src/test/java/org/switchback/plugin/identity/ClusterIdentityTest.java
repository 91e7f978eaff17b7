package org.switchback.plugin.identity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.switchback.geometry.Alignment;
import org.switchback.geometry.Contacts;
import org.switchback.geometry.Identity;

/** A disguised copy is the same by construction, and each match is checked by applying its alignment. */
class ClusterIdentityTest {
    private static final double TIGHT = 2e-4;
    private static final double LOOSE = 2e-2;

    /** Spherical, symmetric, planar and linear tops, of one and two species, none of them chiral. */
    private static List<Specimen> achiral() {
        List<Specimen> all = new ArrayList<>(List.of(
                Specimen.icosahedron(),
                Specimen.icosahedron().doped(12),
                Specimen.grid(3, 3, 3, 3),
                Specimen.grid(3, 3, 3, 3).doped(2),
                Specimen.grid(2, 2, 4, 3),
                Specimen.grid(2, 3, 4, 3),
                Specimen.grid(4, 3, 1, 3).doped(5)));
        for (int dimension = 2; dimension <= 3; dimension++) {
            all.add(Specimen.grid(2, 1, 1, dimension));
            all.add(Specimen.grid(2, 1, 1, dimension).doped(2));
            all.add(Specimen.grid(5, 1, 1, dimension));
            all.add(Specimen.grid(6, 1, 1, dimension).doped(4));
            all.add(Specimen.ring(3, dimension));
            all.add(Specimen.ring(12, dimension).doped(3));
        }
        return all;
    }

    private static Alignment assertSame(Identity identity, double[] first, double[] second, double tolerance) {
        assertThat(identity.same(first, second, tolerance)).isTrue();
        Alignment alignment = identity.align(first, second, tolerance);
        assertThat(Scrambler.rmsd(first, alignment.apply(second)))
                .isLessThanOrEqualTo(tolerance)
                .isCloseTo(alignment.rmsd(), within(1e-9));
        assertThat(IntStream.range(0, first.length / 3)
                        .map(alignment::candidateAtom)
                        .distinct())
                .hasSize(first.length / 3);
        return alignment;
    }

    @Property(tries = 40, seed = "1")
    void symmetricStructuresMatchTheirNoisyMirrorImages(@ForAll long seed, @ForAll boolean keep) {
        Scrambler scrambler = new Scrambler(seed);
        for (Specimen specimen : achiral()) {
            Identity identity = specimen.identity(keep);
            for (double tolerance : new double[] {TIGHT, LOOSE}) {
                for (double share : new double[] {0, 0.49}) {
                    int atoms = specimen.atoms();
                    double[] first = scrambler.shake(specimen.points, atoms, share * tolerance, specimen.dimension);
                    double[] second = scrambler.shake(specimen.points, atoms, share * tolerance, specimen.dimension);
                    second = scrambler.scramble(Scrambler.mirror(second), specimen.labels, specimen.dimension);
                    Alignment alignment = assertSame(identity, first, second, tolerance);
                    assertThat(alignment.mirrored()).isFalse();
                    for (int atom = 0; atom < atoms; atom++) {
                        assertThat(specimen.labels.get(alignment.candidateAtom(atom)))
                                .isEqualTo(specimen.labels.get(atom));
                    }
                }
            }
        }
    }

    @Property(tries = 600, seed = "2")
    void anyErrorJustInsideTheToleranceMatches(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 60) int atoms,
            @ForAll @IntRange(min = 2, max = 3) int dimension,
            @ForAll boolean loose,
            @ForAll boolean allInOneAtom) {
        Scrambler scrambler = new Scrambler(seed);
        Specimen specimen =
                Specimen.argon(dimension, scrambler.blob(atoms, dimension)).doped(7);
        double tolerance = loose ? LOOSE : TIGHT;
        double[] copy = scrambler.shake(specimen.points, allInOneAtom ? 1 : atoms, 0.999 * tolerance, dimension);
        assertSame(
                specimen.identity(true),
                specimen.points,
                scrambler.scramble(copy, specimen.labels, dimension),
                tolerance);
    }

    @Property(tries = 40, seed = "3")
    void aSwellingMatchesOnlyWithinTheTolerance(@ForAll long seed) {
        // Scaling about the centroid by 1 + s leaves the best overlay as it was, at an RMSD of s times the radius.
        Specimen ring = Specimen.ring(6, 3);
        double[] swollen =
                IntStream.range(0, 18).mapToDouble(i -> 1.01 * ring.points[i]).toArray();
        swollen = new Scrambler(seed).scramble(swollen, ring.labels, 3);
        assertThat(ring.identity(false).same(ring.points, swollen, 0.0111)).isFalse();
        assertThat(assertSame(ring.identity(false), ring.points, swollen, 0.0113)
                        .rmsd())
                .isCloseTo(0.0112, within(1e-9));
    }

    @Property(tries = 100, seed = "4")
    void theHandsOfAChiralStructureDifferOnlyIfKept(
            @ForAll long seed, @ForAll @IntRange(min = 6, max = 30) int atoms, @ForAll boolean flat) {
        Scrambler scrambler = new Scrambler(seed);
        int dimension = flat ? 2 : 3;
        Specimen chiral = Specimen.argon(dimension, scrambler.blob(atoms, dimension));
        double[] otherHand = scrambler.scramble(Scrambler.mirror(chiral.points), chiral.labels, dimension);
        assertThat(chiral.identity(true).same(chiral.points, otherHand, TIGHT)).isFalse();
        assertThat(chiral.identity(true).align(chiral.points, otherHand, TIGHT)).isNull();
        assertThat(assertSame(chiral.identity(false), chiral.points, otherHand, TIGHT)
                        .mirrored())
                .isTrue();
        if (flat) {
            // Space lets a flat structure be turned over.
            assertSame(Specimen.argon(3, chiral.points).identity(true), chiral.points, otherHand, TIGHT);
        }
    }

    @Property(tries = 40, seed = "5")
    void aPairAtTheContactCutOffDoesNotSplitAStructure(@ForAll long seed) {
        // Two stacked triangles are a symmetric top, and so go to the contact graph: connected or not.
        double cutOff = Contacts.RANGE * Math.pow(2, 1.0 / 6);
        Specimen touching = prism(cutOff - 1e-5);
        double[] apart = new Scrambler(seed).scramble(prism(cutOff + 1e-5).points, touching.labels, 3);
        assertSame(touching.identity(true), touching.points, apart, TIGHT);
    }

    private static Specimen prism(double height) {
        double[] triangle = Specimen.ring(3, 3).points;
        return Specimen.argon(
                3,
                IntStream.range(0, 18)
                        .mapToDouble(i -> i >= 9 && i % 3 == 2 ? height : triangle[i % 9])
                        .toArray());
    }

    @Test
    void isomersWithEqualMomentsAndRadiiDiffer() {
        // Two xenon atoms next to each other on an icosahedron, or not: only the labels tell them apart.
        Specimen neighbours = Specimen.icosahedron();
        List<String> labels = new ArrayList<>(neighbours.labels);
        labels.set(0, "Xe");
        labels.set(1, "Xe");
        Identity identity = new Specimen(labels, neighbours.points, 3).identity(false);
        for (int other = 1; other < 12; other++) {
            double[] swapped = neighbours.points.clone();
            System.arraycopy(neighbours.points, 3 * other, swapped, 3, 3);
            System.arraycopy(neighbours.points, 3, swapped, 3 * other, 3);
            double change = Scrambler.distance(swapped, 0, 1) - Scrambler.distance(neighbours.points, 0, 1);
            assertThat(identity.same(neighbours.points, swapped, LOOSE)).isEqualTo(Math.abs(change) < 1e-9);
        }
    }

    @Test
    void theLargestClustersMatch() {
        Scrambler scrambler = new Scrambler(6);
        for (Specimen specimen : List.of(Specimen.grid(10, 10, 20, 3), Specimen.grid(40, 50, 1, 2))) {
            double[] copy = scrambler.shake(specimen.points, 2000, 0.9 * LOOSE, specimen.dimension);
            copy = scrambler.scramble(copy, specimen.labels, specimen.dimension);
            assertSame(specimen.identity(false), specimen.points, copy, LOOSE);
        }
    }

    @Test
    void aNearbyStructureTurnsWithTheCandidate() {
        Scrambler scrambler = new Scrambler(7);
        Specimen specimen = Specimen.argon(3, scrambler.blob(9, 3));
        double[] nudged = scrambler.shake(specimen.points, 9, 0.1, 3);
        double[] copy = new Scrambler(8).scramble(Scrambler.mirror(specimen.points), specimen.labels, 3);
        double[] nudgedCopy = new Scrambler(8).scramble(Scrambler.mirror(nudged), specimen.labels, 3);
        Alignment alignment = specimen.identity(false).align(specimen.points, copy, TIGHT);
        assertThat(alignment.apply(nudgedCopy)).containsExactly(nudged, within(1e-9));
    }

    @Test
    void aDeserialisedIdentityKeepsItsRulesOnManyThreads() throws Exception {
        Specimen chiral = Specimen.argon(3, new Scrambler(9).blob(13, 3));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(chiral.identity(true));
        }
        Identity identity =
                (Identity) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertThat(IntStream.range(0, 2000).parallel().allMatch(seed -> {
                    double[] copy = seed % 2 == 0 ? chiral.points : Scrambler.mirror(chiral.points);
                    copy = new Scrambler(seed).scramble(copy, chiral.labels, 3);
                    return identity.same(chiral.points, copy, TIGHT) == (seed % 2 == 0);
                }))
                .isTrue();
    }
}

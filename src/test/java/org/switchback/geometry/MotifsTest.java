package org.switchback.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.switchback.Motif;

class MotifsTest {
    @SuppressWarnings("ArrayRecordComponent")
    private record Specimen(double[] points, Motif motif) {}

    private static final List<Specimen> SPECIMENS = List.of(
            new Specimen(Packings.stacked(3, 2.1), Motif.CLOSE_PACKED),
            new Specimen(Packings.stacked(2, 2.6), Motif.CLOSE_PACKED),
            new Specimen(Packings.icosahedron(1), Motif.ICOSAHEDRAL),
            new Specimen(Packings.icosahedron(2), Motif.ICOSAHEDRAL),
            new Specimen(Packings.icosahedron(4), Motif.ICOSAHEDRAL),
            new Specimen(Arrays.copyOfRange(Packings.icosahedron(2), 3, 3 * 55), Motif.ICOSAHEDRAL),
            new Specimen(Packings.decahedron(2), Motif.DECAHEDRAL),
            new Specimen(Packings.decahedron(4), Motif.DECAHEDRAL),
            new Specimen(Packings.tetrahelix(12), Motif.POLYTETRAHEDRAL),
            new Specimen(Packings.bcc(2.6), Motif.OTHER));

    private static Motifs motifs(double[] points) {
        return new Motifs(new Contacts(new int[points.length / 3], new double[][] {{1}}, 1, 3));
    }

    private static Packing packing(double[] points) {
        return motifs(points).packing(points);
    }

    private static int count(double[] points, Site site) {
        return Collections.frequency(motifs(points).sites(points), site);
    }

    @Test
    void everyPieceOfFccHasTheOrderOfTheCrystal() {
        Packing fcc = packing(Packings.stacked(3, 2.1));
        assertThat(fcc.q4()).isCloseTo(Math.sqrt(7.0 / 192), within(1e-12));
        assertThat(fcc.q6()).isCloseTo(Math.sqrt(169.0 / 512), within(1e-12));
    }

    /** By the addition theorem, Q² is the mean over all pairs of bonds of the Legendre polynomial of their cosine. */
    @Property(tries = 20, seed = "1")
    void twoBondsHaveTheOrderOfTheirAngle(@ForAll @DoubleRange(min = 1.6, max = 3.1) double angle) {
        double c = Math.cos(angle);
        Packing bent = packing(new double[] {0.6, 0.8, 0, 0, 0, 0, 0.6 * c, 0.8 * c, Math.sin(angle)});
        double fourth = (35 * Math.pow(c, 4) - 30 * c * c + 3) / 8;
        double sixth = (231 * Math.pow(c, 6) - 315 * Math.pow(c, 4) + 105 * c * c - 5) / 16;
        assertThat(bent.q4()).isCloseTo(Math.sqrt((1 + fourth) / 2), within(1e-12));
        assertThat(bent.q6()).isCloseTo(Math.sqrt((1 + sixth) / 2), within(1e-12));
    }

    /**
     * Inside 309 atoms lie 147: the centre, 3 on each of 12 axes, 3 in each of 30 twin planes, 1 in each of 20 grains.
     */
    @Test
    void anIcosahedronHasItsAxesTwinPlanesAndGrains() {
        double[] points = Packings.icosahedron(4);
        assertThat(count(points, Site.ICOSAHEDRAL)).isEqualTo(1);
        assertThat(count(points, Site.DECAHEDRAL)).isEqualTo(36);
        assertThat(count(points, Site.HCP)).isEqualTo(90);
        assertThat(count(points, Site.FCC)).isEqualTo(20);
        assertThat(count(points, Site.OTHER)).isEqualTo(309 - 147);
        assertThat(count(Packings.bcc(1.2), Site.BCC)).isEqualTo(1);
    }

    @Property(tries = 100, seed = "2")
    void theMotifSurvivesScaleOrderMirrorsAndNoise(
            @ForAll @IntRange(max = 9) int which,
            @ForAll @DoubleRange(min = 0.5, max = 4) double scale,
            @ForAll long seed) {
        Specimen specimen = SPECIMENS.get(which);
        double[] points = specimen.points();
        Random random = new Random(seed);
        List<double[]> atoms = new ArrayList<>();
        double angle = random.nextDouble(7);
        for (int i = 0; i < points.length; i += 3) {
            atoms.add(new double[] {
                points[i + 2] + 5,
                Math.cos(angle) * points[i] + Math.sin(angle) * points[i + 1],
                Math.sin(angle) * points[i] - Math.cos(angle) * points[i + 1]
            });
        }
        Collections.shuffle(atoms, random);
        double[] moved = atoms.stream()
                .flatMapToDouble(Arrays::stream)
                .map(x -> x * scale)
                .toArray();
        assertThat(packing(moved).q6()).isCloseTo(packing(points).q6(), within(1e-9));
        Arrays.setAll(moved, i -> moved[i] + scale * random.nextDouble(-0.02, 0.02));
        assertThat(packing(moved).motif()).isEqualTo(specimen.motif());
    }

    @Test
    void anAtomFarAwayChangesNothing() {
        double[] points = Arrays.copyOf(Packings.icosahedron(1), 3 * 14);
        points[3 * 13] = 1000;
        assertThat(packing(points)).isEqualTo(packing(Packings.icosahedron(1)));
    }

    @Test
    void bondsAreJudgedByTheSizesOfTheirAtoms() {
        // Arms of 1 and 1.5 at a right angle: a second bond only if the far atom is large.
        double[] points = {0, 0, 0, 1, 0, 0, 0, 1.5, 0};
        Contacts mixed = new Contacts(new int[] {0, 0, 1}, new double[][] {{1, 1.5}, {1.5, 2}}, 1.3, 3);
        assertThat(packing(points).q6()).isCloseTo(1, within(1e-12));
        assertThat(new Motifs(mixed).packing(points).q6()).isLessThan(0.9);
    }

    @Test
    void structuresWithoutBondsAreOther() {
        assertThat(packing(new double[0])).isEqualTo(new Packing(Motif.OTHER, 0, 0));
        assertThat(packing(new double[3])).isEqualTo(new Packing(Motif.OTHER, 0, 0));
        assertThat(packing(new double[9])).isEqualTo(new Packing(Motif.OTHER, 0, 0));
    }
}

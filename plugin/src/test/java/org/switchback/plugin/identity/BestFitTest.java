package org.switchback.plugin.identity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.switchback.explore.Streams;
import org.switchback.geometry.Alignment;
import org.switchback.geometry.BestFit;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.LennardJones;

class BestFitTest {
    /** The displacement that made the copy is one alignment, so the best can be no worse. */
    @Property(tries = 60, seed = "1")
    void aScrambledCopyWithOneAtomMovedFitsNoWorseThanTheMove(
            @ForAll long seed,
            @ForAll @IntRange(min = 8, max = 60) int atoms,
            @ForAll @IntRange(min = 2, max = 3) int dimension,
            @ForAll boolean mixed) {
        Scrambler scrambler = new Scrambler(seed);
        Specimen plain = Specimen.argon(dimension, scrambler.blob(atoms, dimension));
        Specimen specimen = mixed ? plain.doped(3) : plain;
        double[] changed = scrambler.shake(specimen.points, atoms, 0.03, dimension);
        changed[0] += 0.8;
        double[] copy = scrambler.scramble(changed, specimen.labels, dimension);

        Alignment fit = fits(specimen, copy, true, seed).get(0);

        assertThat(fit.rmsd()).isLessThanOrEqualTo(Scrambler.rmsd(specimen.points, changed));
        assertThat(Scrambler.rmsd(specimen.points, fit.apply(copy))).isCloseTo(fit.rmsd(), within(1e-9));
        for (int atom = 0; atom < atoms; atom++) {
            assertThat(specimen.labels.get(fit.candidateAtom(atom))).isEqualTo(specimen.labels.get(atom));
        }
    }

    @Property(tries = 20, seed = "2")
    void aMirrorImageIsReflectedOnlyWhereThatIsAllowed(@ForAll long seed) {
        Specimen specimen = Specimen.argon(3, new Scrambler(seed).blob(20, 3));
        double[] image = Scrambler.mirror(specimen.points);

        assertThat(fits(specimen, image, true, seed).get(0).rmsd()).isLessThan(1e-9);
        assertThat(fits(specimen, image, false, seed))
                .isNotEmpty()
                .noneMatch(Alignment::mirrored)
                .allMatch(fit -> fit.rmsd() > 0.01);
    }

    private static List<Alignment> fits(Specimen specimen, double[] other, boolean allowMirror, long seed) {
        ClusterModel model = new ClusterModel(new LennardJones(), specimen.labels, specimen.dimension);
        return new BestFit(model.contacts(), allowMirror).fits(specimen.points, other, Streams.ofLeg(seed, 0));
    }
}

package org.switchback.plugin.identity;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.switchback.geometry.Contacts;
import org.switchback.geometry.Overlay;
import org.switchback.geometry.Positions;
import org.switchback.geometry.Shape;
import org.switchback.geometry.Tolerances;

/** On its own, since in the matcher the anchor search would cover for it. */
class ContactGraphSearchTest {
    private static boolean finds(Specimen specimen, double[] other, double bond) {
        int[] species = new Positions(specimen.labels, specimen.points).species();
        Shape from = new Shape(species).load(specimen.points);
        Shape to = new Shape(species).load(other);
        Tolerances tolerances = Tolerances.ofRmsd(0.02, species.length, bond);
        double[] row = {1.25 * bond, 1.25 * bond};
        Contacts contacts = new Contacts(species, new double[][] {row, row}, bond, 3);
        return ContactGraphSearch.INSTANCE.find(from, to, new Overlay(from, to, false), contacts, tolerances, true);
    }

    @Property(tries = 20, seed = "1")
    void mapsSymmetricClustersOntoTheirCopies(@ForAll long seed) {
        Scrambler scrambler = new Scrambler(seed);
        for (Specimen specimen : new Specimen[] {
            Specimen.icosahedron(), Specimen.icosahedron().doped(4), Specimen.grid(3, 3, 3, 3), Specimen.ring(9, 3)
        }) {
            double[] copy = scrambler.shake(specimen.points, specimen.atoms(), 0.01, 3);
            assertThat(finds(specimen, scrambler.scramble(copy, specimen.labels, 3), 0.9))
                    .isTrue();
        }
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void givesUpOnAGraphWithoutContacts() {
        // Each of the 40! mappings is an isomorphism.
        Specimen ring = Specimen.ring(40, 3);
        assertThat(finds(ring, new Scrambler(2).shake(ring.points, 40, 0.05, 3), 0.1))
                .isFalse();
    }
}

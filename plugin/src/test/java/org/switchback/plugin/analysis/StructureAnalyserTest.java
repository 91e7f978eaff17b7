package org.switchback.plugin.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.switchback.plugin.structure.TestClusters.ARGON_SIGMA;
import static org.switchback.plugin.structure.TestClusters.WELL;

import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.BadInputException;
import org.switchback.explore.PointGroup;
import org.switchback.plugin.structure.Containers;
import org.switchback.plugin.structure.TestClusters;

class StructureAnalyserTest {
    private static final StructureAnalyser ANALYSER = StructureAnalyser.defaults();
    private static final String ARGON = "Ar Ar Ar Ar";

    @Test
    void inspectsAClusterRespectingItsLabels() {
        Inspection inspection = ANALYSER.inspect(TestClusters.tetrahedron("LA LA LA LB", WELL));
        assertThat(inspection.energy()).isCloseTo(-6, within(1e-12));
        assertThat(inspection.energyInElectronVolts()).isCloseTo(-6 * 119.8 / 11604.518, within(1e-7));
        assertThat(inspection.gradientNorm()).isLessThan(1e-12);
        assertThat(inspection.index()).isZero();
        assertThat(inspection.pointGroup()).isEqualTo(new PointGroup("C3v", 6));
    }

    @Test
    void aMoleculeHasSymmetryButNoEnergy() {
        Inspection water = ANALYSER.inspect(TestClusters.water());
        assertThat(water.energy()).isNull();
        assertThat(water.pointGroup()).isEqualTo(new PointGroup("C2v", 4));
        assertThatThrownBy(() -> ANALYSER.minimize(TestClusters.water()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("H, O");
    }

    @Test
    void aFramePastTheLimitsIsOnlyCounted() {
        double[] coordinates = new Random(1).doubles(3 * 10_001, 0, 25).toArray();
        Inspection inspection =
                ANALYSER.inspect(TestClusters.of("Ar ".repeat(10_001).strip(), coordinates));
        assertThat(inspection.atoms()).isEqualTo(10_001);
        assertThat(inspection.energy()).isNull();
        assertThat(inspection.pointGroup()).isNull();
    }

    @Test
    void minimizesIntoANewContainerInAngstroms() {
        IAtomContainer start = TestClusters.tetrahedron(ARGON, 1.3);
        double[] before = Containers.coordinates(start);
        Map<Object, Object> properties = Map.copyOf(start.getProperties());
        RefinedStructure end = ANALYSER.minimize(start);
        IAtomContainer structure = end.structure();
        assertThat(end.converged()).isTrue();
        assertThat(structure
                        .getAtom(0)
                        .getPoint3d()
                        .distance(structure.getAtom(1).getPoint3d()))
                .isCloseTo(WELL * ARGON_SIGMA, within(1e-6));
        assertThat(Containers.coordinates(start)).isEqualTo(before);
        assertThat(start.getProperties()).isEqualTo(properties);
    }

    @Test
    void findsTheRhombusSaddle() {
        RefinedStructure end = ANALYSER.saddle(TestClusters.rhombus(ARGON, 1.15));
        assertThat(end.converged()).isTrue();
        assertThat(end.inspection().index()).isEqualTo(1);
        // Five pairs in the well and one √3 times as far apart; relaxing gains a little more.
        double rigid = -5 + 1 / 729.0 - 2 / 27.0;
        assertThat(end.inspection().energy()).isBetween(rigid - 2e-3, rigid);
        assertThat(end.inspection().pointGroup()).isEqualTo(new PointGroup("D2h", 8));
    }

    @Test
    void aPairHasNoSaddleAndSaysSo() {
        RefinedStructure end = ANALYSER.saddle(TestClusters.pair("Ar Ar", 1.2));
        assertThat(end.converged()).isFalse();
        assertThat(end.failure()).isNotBlank();
        assertThat(end.structure().<Boolean>getProperty("converged")).isFalse();
    }
}

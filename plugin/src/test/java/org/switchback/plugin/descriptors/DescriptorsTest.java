package org.switchback.plugin.descriptors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.switchback.plugin.structure.TestClusters.WELL;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.qsar.DescriptorEngine;
import org.openscience.cdk.qsar.DescriptorValue;
import org.openscience.cdk.qsar.IDescriptor;
import org.openscience.cdk.qsar.IMolecularDescriptor;
import org.openscience.cdk.qsar.result.DoubleResult;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.switchback.Motif;
import org.switchback.plugin.structure.TestClusters;

class DescriptorsTest {
    @Test
    void theEngineFindsAndRunsThemAll() throws CDKException {
        DescriptorEngine engine =
                new DescriptorEngine(IMolecularDescriptor.class, SilentChemObjectBuilder.getInstance());
        List<IDescriptor> ours = engine.getDescriptorInstances().stream()
                .filter(ClusterDescriptor.class::isInstance)
                .toList();
        engine.setDescriptorInstances(ours);
        engine.setDescriptorSpecifications(engine.initializeSpecifications(ours));
        IAtomContainer cluster = TestClusters.tetrahedron("Ar Ar Ar Ar", WELL * TestClusters.ARGON_SIGMA);
        engine.process(cluster);

        List<DescriptorValue> values = engine.getDescriptorSpecifications().stream()
                .map(cluster::<DescriptorValue>getProperty)
                .toList();
        assertThat(values)
                .extracting(value -> value.getNames()[0])
                .containsExactly("clusterEnergy", "hessianIndex", "pointGroup", "motif");
        assertThat(((DoubleResult) values.get(0).getValue()).doubleValue()).isCloseTo(-6, within(1e-9));
        assertThat(values.get(1).getValue()).hasToString("0");
        assertThat(values.get(2).getValue()).hasToString("Td");
        assertThat(((PointGroupResult) values.get(2).getValue()).intValue()).isEqualTo(24);
        // A tetrahedron's edges point as the bonds of fcc do.
        MotifResult motif = (MotifResult) values.get(3).getValue();
        assertThat(values.get(3).getNames()).containsExactly("motif", "q4", "q6");
        assertThat(motif.motif()).isEqualTo(Motif.POLYTETRAHEDRAL);
        assertThat(motif.get(2)).isCloseTo(Math.sqrt(169.0 / 512), within(1e-12));
        assertThat(motif.toString()).matches("polytetrahedral,0\\.1909\\d+,0\\.5745\\d+");
    }

    @Test
    void aMoleculeHasOnlyAPointGroup() {
        DescriptorValue energy = new ClusterEnergyDescriptor().calculate(TestClusters.water());
        assertThat(((DoubleResult) energy.getValue()).doubleValue()).isNaN();
        assertThat(energy.getException()).hasMessageContaining("H, O");
        assertThat(new PointGroupDescriptor().calculate(TestClusters.water()).getValue())
                .hasToString("C2v");
    }

    @Test
    void theParameterSettlesAnUnclearUnit() throws CDKException {
        HessianIndexDescriptor index = new HessianIndexDescriptor();
        IAtomContainer stretched = TestClusters.pair("Ar Ar", 2);
        assertThat(index.calculate(stretched).getException()).hasMessageContaining("unclear");
        index.setParameters(new Object[] {"reduced"});
        // Past the inflection at 1.24 the pair potential is concave.
        assertThat(index.calculate(stretched).getValue()).hasToString("1");
        assertThatThrownBy(() -> index.setParameters(new Object[] {"furlong"})).isInstanceOf(CDKException.class);
    }
}

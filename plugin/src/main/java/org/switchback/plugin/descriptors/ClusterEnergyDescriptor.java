package org.switchback.plugin.descriptors;

import java.util.List;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.qsar.result.DoubleResult;
import org.openscience.cdk.qsar.result.IDescriptorResult;
import org.switchback.plugin.structure.Interpretation;
import org.switchback.plugin.units.ModelOptions;

/** {@code clusterEnergy}: the potential energy in reduced units, or NaN where there is no potential. */
public final class ClusterEnergyDescriptor extends ClusterDescriptor {
    /** With {@code lengthUnit} at {@code auto}. */
    public ClusterEnergyDescriptor() {
        super("clusterEnergy", new DoubleResult(Double.NaN));
    }

    @Override
    IDescriptorResult calculate(IAtomContainer structure, ModelOptions options) {
        Interpretation cluster = Interpretation.of(List.of(structure), options);
        double[] gradient = new double[cluster.model().size()];
        return new DoubleResult(cluster.model().newSurface().energyAndGradient(cluster.coordinates(), gradient));
    }
}

package org.switchback.plugin.descriptors;

import java.util.List;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.qsar.result.IDescriptorResult;
import org.openscience.cdk.qsar.result.IntegerResult;
import org.switchback.plugin.structure.Interpretation;
import org.switchback.plugin.units.ModelOptions;
import org.switchback.refine.Spectrum;

/** {@code hessianIndex}: the number of negative Hessian eigenvalues, or −1 where there is no potential. */
public final class HessianIndexDescriptor extends ClusterDescriptor {
    /** With {@code lengthUnit} at {@code auto}. */
    public HessianIndexDescriptor() {
        super("hessianIndex", new IntegerResult(-1));
    }

    @Override
    IDescriptorResult calculate(IAtomContainer structure, ModelOptions options) {
        Interpretation cluster = Interpretation.of(List.of(structure), options);
        return new IntegerResult(
                Spectrum.of(cluster.model(), cluster.coordinates()).index());
    }
}

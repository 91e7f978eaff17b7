package org.switchback.plugin.descriptors;

import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.qsar.result.IDescriptorResult;
import org.switchback.BadInputException;
import org.switchback.Motif;
import org.switchback.geometry.Packing;
import org.switchback.plugin.analysis.StructureAnalyser;
import org.switchback.plugin.units.ModelOptions;

/** {@code motif}, {@code q4} and {@code q6}: a {@link MotifResult} for any cluster, with or without a potential. */
public final class MotifDescriptor extends ClusterDescriptor {
    /** With {@code lengthUnit} at {@code auto}. */
    public MotifDescriptor() {
        super("motif", new MotifResult(Motif.OTHER, Double.NaN, Double.NaN));
    }

    @Override
    public String[] getDescriptorNames() {
        return new String[] {"motif", "q4", "q6"};
    }

    @Override
    IDescriptorResult calculate(IAtomContainer structure, ModelOptions options) {
        Packing packing =
                StructureAnalyser.defaults().withOptions(options).newSeries().packing(structure);
        if (packing == null) {
            throw new BadInputException("a motif needs a free cluster of at most 10,000 atoms");
        }
        return new MotifResult(packing.motif(), packing.q4(), packing.q6());
    }
}

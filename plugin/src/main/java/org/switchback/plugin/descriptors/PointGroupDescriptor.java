package org.switchback.plugin.descriptors;

import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.qsar.result.IDescriptorResult;
import org.switchback.BadInputException;
import org.switchback.explore.PointGroup;
import org.switchback.plugin.analysis.StructureAnalyser;
import org.switchback.plugin.units.ModelOptions;

/** {@code pointGroup}: a {@link PointGroupResult} for any molecule or cluster, of order 0 where there is none. */
public final class PointGroupDescriptor extends ClusterDescriptor {
    /** With {@code lengthUnit} at {@code auto}. */
    public PointGroupDescriptor() {
        super("pointGroup", new PointGroupResult("", 0));
    }

    @Override
    IDescriptorResult calculate(IAtomContainer structure, ModelOptions options) {
        PointGroup group =
                StructureAnalyser.defaults().withOptions(options).newSeries().pointGroup(structure);
        if (group == null) {
            throw new BadInputException(
                    "a point group needs a free molecule of at most 10,000 atoms, and not a 2D drawing");
        }
        return new PointGroupResult(group.symbol(), group.order());
    }
}

package org.switchback.plugin;

import java.util.Optional;
import org.switchback.explore.MinimumEntry;
import org.switchback.plugin.chemistry.Perception;

/** A local minimum: a cluster in one piece with no gradient, no negative curvature and only rigid zero modes. */
public final class Minimum extends StationaryStructure {
    Minimum(Landscape landscape, MinimumEntry entry) {
        super(landscape, entry);
    }

    /**
     * The molecule or molecules that its shape shows, as one text for any order of the atoms. Conformers share theirs.
     * Empty without a calculator, or for a cluster with more rings than SMILES can number.
     */
    public Optional<String> smiles() {
        double[] coordinates =
                landscape.data().catalogue().minimum(id()).point().coordinates();
        return Optional.ofNullable(Perception.of(landscape.model()))
                .map(perception -> perception.smiles(coordinates))
                .filter(text -> !text.isEmpty());
    }
}

package org.switchback.plugin.structure;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.plugin.units.ModelOptions;

/**
 * A cluster that is read only once the model is known, as for a stored run.
 *
 * @param labels its atoms, which need no model; empty if they are not known
 */
public record ClusterSource(Supplier<List<String>> labels, Function<ModelOptions, Interpretation> reading) {
    public static ClusterSource of(List<IAtomContainer> structures) {
        return new ClusterSource(
                () -> structures.isEmpty() ? List.of() : new FreeAtoms(structures.get(0)).labels(),
                options -> Interpretation.of(structures, options));
    }

    public static ClusterSource ofFormula(String formula) {
        return new ClusterSource(() -> Formula.labels(formula), options -> Interpretation.ofFormula(formula, options));
    }

    public Interpretation under(ModelOptions options) {
        return reading.apply(options);
    }
}

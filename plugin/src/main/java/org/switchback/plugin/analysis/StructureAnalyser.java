package org.switchback.plugin.analysis;

import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.BadInputException;
import org.switchback.Internal;
import org.switchback.Require;
import org.switchback.geometry.SymmetryFinder;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.plugin.units.ModelOptions;

/**
 * Inspects a structure, or takes it to a nearby minimum or saddle. Immutable and safe for many threads. The container
 * that it is given is never changed.
 *
 * <pre>{@code
 * StructureAnalyser analyser = StructureAnalyser.defaults();
 * Double energy = analyser.inspect(cluster).energy();
 * IAtomContainer relaxed = analyser.minimize(cluster).structure();
 * RefinedStructure pass = analyser.withTolerance(1e-8).saddle(guess);
 * }</pre>
 *
 * <p>Coinciding atoms, coordinates that are not finite and an unclear length unit raise a {@link BadInputException}.
 */
public final class StructureAnalyser {
    private static final StructureAnalyser DEFAULTS =
            new StructureAnalyser(ModelOptions.defaults(), null, null, LengthUnit.ANGSTROM);

    private final ModelOptions options;
    private final @Nullable Double tolerance;
    private final @Nullable Double symmetryTolerance;
    private final LengthUnit outputUnit;

    private StructureAnalyser(
            ModelOptions options,
            @Nullable Double tolerance,
            @Nullable Double symmetryTolerance,
            LengthUnit outputUnit) {
        this.options = options;
        this.tolerance = tolerance;
        this.symmetryTolerance = symmetryTolerance;
        this.outputUnit = outputUnit;
    }

    /**
     * Default model options, a gradient tolerance of 1e-6 (more for a potential that declares noise), and results in Å.
     */
    public static StructureAnalyser defaults() {
        return DEFAULTS;
    }

    /** Sets the potential, the dimension and the units of the input. */
    public StructureAnalyser withOptions(ModelOptions chosen) {
        return new StructureAnalyser(chosen, tolerance, symmetryTolerance, outputUnit);
    }

    /** Sets the L2 norm of the gradient, in reduced units, under which a refinement stops. */
    public StructureAnalyser withTolerance(double gradientNorm) {
        return new StructureAnalyser(
                options, Require.positive("the tolerance", gradientNorm), symmetryTolerance, outputUnit);
    }

    /**
     * Sets the furthest that a symmetry operation may leave an atom from a like one.
     *
     * @param distance reduced for a cluster, in the coordinates' unit for a molecule; null for the default
     */
    public StructureAnalyser withSymmetryTolerance(@Nullable Double distance) {
        return new StructureAnalyser(
                options, tolerance, distance == null ? null : SymmetryFinder.checkTolerance(distance), outputUnit);
    }

    /** Sets the unit of the refined structures' coordinates. */
    public StructureAnalyser withOutputUnit(LengthUnit unit) {
        return new StructureAnalyser(options, tolerance, symmetryTolerance, unit);
    }

    /**
     * The energy, gradient norm, Hessian index and point group of any molecule or cluster, as far as they are known.
     */
    public Inspection inspect(IAtomContainer structure) {
        return newSeries().inspect(structure);
    }

    /**
     * The minimum below a cluster.
     *
     * @throws BadInputException also for a lone atom, a drawing, a filled cell, or elements that have no potential
     */
    public RefinedStructure minimize(IAtomContainer cluster) {
        return newSeries().minimize(cluster);
    }

    /**
     * An index-1 saddle near a cluster.
     *
     * @throws BadInputException also for a lone atom, a drawing, a filled cell, or elements that have no potential
     */
    public RefinedStructure saddle(IAtomContainer cluster) {
        return newSeries().saddle(cluster);
    }

    /** For reading files as this analyser expects them. */
    @Internal
    public ModelOptions options() {
        return options;
    }

    /** For the frames of one file. */
    @Internal
    public FrameSeries newSeries() {
        return new FrameSeries(options, tolerance, symmetryTolerance, outputUnit);
    }
}

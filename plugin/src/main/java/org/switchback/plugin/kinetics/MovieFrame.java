package org.switchback.plugin.kinetics;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.StationaryStructure;
import org.switchback.plugin.structure.Containers;

/** One structure along a {@link Pathway}. Immutable. */
public final class MovieFrame {
    private final Landscape landscape;
    private final double[] coordinates;
    private final double energy;
    private final int step;
    private final @Nullable StationaryStructure landmark;

    MovieFrame(
            Landscape landscape,
            double[] coordinates,
            double energy,
            int step,
            @Nullable StationaryStructure landmark) {
        this.landscape = landscape;
        this.coordinates = coordinates;
        this.energy = energy;
        this.step = step;
        this.landmark = landmark;
    }

    /** A new container in Å. */
    public IAtomContainer structure() {
        return Containers.of(landscape.model(), coordinates, landscape.units());
    }

    /** A copy of x, y and z for each atom, in reduced units. */
    public double[] coordinates() {
        return coordinates.clone();
    }

    /** The energy in reduced units. */
    public double energy() {
        return energy;
    }

    /** The number of the step that this frame belongs to, from 1; 0 for the first minimum. */
    public int step() {
        return step;
    }

    /** The minimum or saddle that this frame shows; empty for a frame between them. */
    public Optional<StationaryStructure> landmark() {
        return Optional.ofNullable(landmark);
    }
}

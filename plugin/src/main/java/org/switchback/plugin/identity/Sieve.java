package org.switchback.plugin.identity;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.BadInputException;
import org.switchback.Internal;
import org.switchback.geometry.Isomers;
import org.switchback.geometry.Positions;
import org.switchback.plugin.structure.Containers;
import org.switchback.plugin.structure.FreeAtoms;
import org.switchback.plugin.structure.Interpretation;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.plugin.units.ModelOptions;

/**
 * Sorts frames into distinct structures as they arrive, keeping only the coordinates of each first appearance. Comes
 * from {@link Deduplicator#newSieve()}, and is for one thread.
 */
public final class Sieve {
    private final double tolerance;
    private final boolean keepMirrorImages;
    private final LenientInterpreter interpreter;
    private final Map<Kind, Isomers> kinds = new HashMap<>();
    private final Map<Kind, LengthUnit> units = new HashMap<>();
    private @Nullable Interpretation latestCluster;
    private int distinct;

    /** What two frames must share to be compared at all. */
    private record Kind(List<String> sortedLabels, int dimension) {}

    Sieve(double tolerance, boolean keepMirrorImages, ModelOptions options) {
        this.tolerance = tolerance;
        this.keepMirrorImages = keepMirrorImages;
        interpreter = new LenientInterpreter(options);
    }

    /**
     * Places a frame with the earliest structure that it matches, or as a new one.
     *
     * @throws BadInputException if it is a 2D drawing, or has no atoms, an atom without a finite position, or two in
     *     one place
     */
    public Placement add(IAtomContainer frame) {
        FreeAtoms free = new FreeAtoms(frame);
        if (free.isDrawing() && !interpreter.isPlanar(frame)) {
            throw new BadInputException(Containers.origin(frame) + ": " + free.obstacle(false));
        }
        Positions positions = free.positions();
        Interpretation cluster = interpreter.asCluster(frame);
        latestCluster = cluster;
        // Two dimensions differ from three only in which structures are mirror images.
        int dimension = cluster != null && keepMirrorImages ? cluster.model().dimension() : 3;
        Kind kind = new Kind(positions.labels().stream().sorted().toList(), dimension);
        if (cluster != null) {
            LengthUnit unit = units.computeIfAbsent(kind, unseen -> cluster.inputUnit());
            double scale = unit.perReduced(cluster.units());
            Arrays.setAll(positions.coordinates(), i -> scale * cluster.coordinates()[i]);
        }
        Positions sorted = positions.sorted();
        Isomers.Match match = kinds.computeIfAbsent(
                        kind,
                        unseen -> new Isomers(
                                sorted, dimension, tolerance, !keepMirrorImages, ContactGraphSearch.INSTANCE))
                .place(sorted.coordinates(), distinct);
        if (match.first()) {
            distinct++;
        }
        return new Placement(match.number(), match.first(), match.rmsd(), match.mirrored());
    }

    /** The frame last added, as a cluster; null if it has no potential or no clear unit, and stood as given. */
    @Internal
    public @Nullable Interpretation latestCluster() {
        return latestCluster;
    }
}

package org.switchback.cli;

import org.jspecify.annotations.Nullable;
import org.switchback.geometry.SymmetryFinder;
import picocli.CommandLine.Option;

/** The flag of every command that names point groups. */
final class SymmetryFlag {
    @Option(
            names = "--symmetry-tolerance",
            paramLabel = "DISTANCE",
            description = "The furthest that a symmetry operation may leave an atom from a like one: reduced, or in Å"
                    + " for a molecule that has no potential. Default: 0.002 bond lengths; 0.01 for a molecule.")
    private @Nullable Double tolerance;

    /** Null for the default. */
    @Nullable
    Double tolerance() {
        return tolerance == null ? null : SymmetryFinder.checkTolerance(tolerance);
    }
}

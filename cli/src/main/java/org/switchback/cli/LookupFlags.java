package org.switchback.cli;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.switchback.io.LandscapeDirectory;
import org.switchback.potential.Potential;
import org.switchback.potential.Potentials;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that let a command which only reads a run use its calculator, to relax a file that stands for an id. */
final class LookupFlags {
    @Option(
            names = "--potential",
            paramLabel = "xtb|ase",
            description = "Allow the run's calculator, which only a structure file as FROM or TO needs.")
    @Nullable
    String potential;

    @Mixin
    CalculatorFlags calculator = new CalculatorFlags();

    LandscapeDirectory open(Path directory) {
        LandscapeDirectory stored = LandscapeDirectory.at(directory);
        Potential named = calculator.potential(potential);
        if (named == null && potential != null) {
            named = Potentials.named(potential, Map.of());
        }
        return named == null ? stored : stored.potential(named);
    }
}

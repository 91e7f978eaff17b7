package org.switchback.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.io.Eam;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.plugin.units.ModelOptions;
import org.switchback.potential.Potential;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say how a structure is read as a cluster. */
final class ModelFlags {
    @Option(
            names = "--units",
            paramLabel = "angstrom|bohr|nm|reduced",
            description = "Unit of the input's coordinates (default: the file's length_unit key, else told from the"
                    + " nearest-neighbour distances).")
    @Nullable
    LengthUnit units;

    @Option(
            names = "--elements",
            paramLabel = "NAME=SYMBOL",
            split = ",",
            description = "What the file's atom names or types stand for, as in 1=Au,CA=C,M=dummy (default: told from"
                    + " the file).")
    Map<String, String> elements = new LinkedHashMap<>();

    @Option(
            names = "--sigma",
            paramLabel = "ANGSTROM",
            description = "The reduced unit of length (default: built in for He to Xe; 3.405 for argon).")
    @Nullable
    Double sigma;

    @Option(
            names = "--epsilon",
            paramLabel = "EV",
            description = "The reduced unit of energy (default: built in for He to Xe; 0.0103236 for argon).")
    @Nullable
    Double epsilon;

    @Option(names = "--dimension", paramLabel = "2|3", description = "2 keeps the atoms in a plane (default: 3).")
    @Nullable
    Integer dimension;

    @Option(
            names = "--potential",
            paramLabel = "NAME",
            description =
                    "lj, morse, sutton-chen, gupta, eam, xtb, ase, or your own from the class path (default: lj, or"
                            + " gupta for metals).")
    @Nullable
    String potential;

    @Option(
            names = "--table",
            paramLabel = "FILE",
            description = "The table of --potential eam, in LAMMPS's style eam, eam/alloy or eam/fs. Repeat it to"
                    + " make an alloy of one-element eam tables.")
    List<Path> tables = new ArrayList<>();

    @Option(names = "--rho", paramLabel = "RHO", description = "The range parameter of --potential morse (default: 6).")
    @Nullable
    Double rho;

    @Option(
            names = "--parameter",
            paramLabel = "KEY=VALUE",
            split = ",",
            description = "Parameters of the potential, reduced: sigma:B=1.3,sigma:A-B=1.15,epsilon:B=0.5 for lj;"
                    + " n=12,m=6,c=144.41 for sutton-chen; A, xi, p, q or r0 for gupta, as in xi:Cu-Au=1.6.")
    Map<String, Double> parameters = new LinkedHashMap<>();

    @Option(
            names = "--text-parameter",
            paramLabel = "KEY=TEXT",
            description = "A parameter of your own potential that is no number.")
    Map<String, String> texts = new LinkedHashMap<>();

    @Mixin
    CalculatorFlags calculator = new CalculatorFlags();

    /** A table may come through a pipe, so it is read once. */
    private @Nullable Potential tabulated;

    ModelOptions options() {
        ModelOptions options = ModelOptions.defaults()
                .withParameters(parameters)
                .withTextParameters(texts)
                .withElements(elements);
        options = rho == null ? options : options.withParameters(Map.of("rho", rho));
        options = potential == null ? options : options.withPotential(potential);
        Potential program = calculator.potential(potential);
        options = program == null ? options : options.withPotential(program);
        options = tables.isEmpty() ? options : options.withPotential(tabulated());
        options = units == null ? options : options.withLengthUnit(units);
        options = sigma == null ? options : options.withSigma(sigma);
        options = epsilon == null ? options : options.withEpsilon(epsilon);
        return dimension == null ? options : options.withDimension(dimension);
    }

    private Potential tabulated() {
        if (potential != null && !potential.equals(new Eam().name())) {
            throw new BadInputException("--table is for --potential eam, not " + potential);
        }
        if (tabulated == null) {
            tabulated = Eam.read(tables.toArray(Path[]::new));
        }
        return tabulated;
    }
}

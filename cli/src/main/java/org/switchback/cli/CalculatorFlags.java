package org.switchback.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.io.Ase;
import org.switchback.io.Xtb;
import org.switchback.potential.Potential;
import picocli.CommandLine.Option;

/** The flags that name another program as the source of energies, and so allow it to run. */
final class CalculatorFlags {
    @Option(
            names = "--charge",
            paramLabel = "N",
            description = "The total charge, for xtb or ase (default: the file's, else 0).")
    @Nullable
    Integer charge;

    @Option(
            names = "--multiplicity",
            paramLabel = "N",
            description = "Unpaired electrons plus one, for xtb or ase (default: the file's, else 1).")
    @Nullable
    Integer multiplicity;

    @Option(
            names = "--xtb-library",
            paramLabel = "PATH",
            description = "The file libxtb, or where xtb is installed (default: looked for).")
    @Nullable
    Path library;

    @Option(
            names = "--calculator",
            paramLabel = "MODULE:CALLABLE",
            description = "What makes the calculator of --potential ase, as in ase.calculators.emt:EMT.")
    @Nullable
    String calculator;

    @Option(
            names = {"--calculator-argument", "--calculator-arg"},
            paramLabel = "KEY=VALUE",
            description = "A keyword argument for it: a Python literal, or else a string. Repeat it for more.")
    Map<String, String> arguments = new LinkedHashMap<>();

    @Option(
            names = "--python",
            paramLabel = "PATH",
            description = "The interpreter for it (default: the first python3 on the PATH that has ASE).")
    @Nullable
    Path python;

    @Option(
            names = "--gradient-error",
            paramLabel = "EV/ANGSTROM",
            description = "The noise in a calculator's forces, such as 1e-5 in single precision (default: 1e-8).")
    @Nullable
    Double gradientError;

    @Option(
            names = "--calculator-timeout",
            paramLabel = "TIME",
            converter = DurationConverter.class,
            description =
                    "When a call counts as hung (default: after 100 times the slowest so far, and at least" + " 60s).")
    @Nullable
    Duration timeout;

    /** The calculator that these flags and --potential name, or null if they name none. */
    @Nullable
    Potential potential(@Nullable String name) {
        boolean xtb = "xtb".equals(name);
        boolean ase = "ase".equals(name) || (name == null && calculator != null);
        require(xtb, library != null, "--xtb-library", "xtb");
        require(ase, calculator != null, "--calculator", "ase");
        require(ase, !arguments.isEmpty(), "--calculator-argument", "ase");
        require(ase, python != null, "--python", "ase");
        require(xtb || ase, charge != null, "--charge", "xtb or ase");
        require(xtb || ase, multiplicity != null, "--multiplicity", "xtb or ase");
        require(xtb || ase, gradientError != null, "--gradient-error", "xtb or ase");
        require(xtb || ase, timeout != null, "--calculator-timeout", "xtb or ase");
        return xtb ? xtb().withParameters(parameters()) : ase ? ase().withParameters(parameters()) : null;
    }

    /** The core advises whoever wrote a noisy potential. The user of a calculator has a flag for it. */
    static String inFlags(String message) {
        return message.replaceFirst(
                "(potential (?:xtb|ase) is noisy.*)have Potential.gradientError\\(\\) return",
                "$1give --gradient-error");
    }

    private static void require(boolean fits, boolean given, String flag, String potentials) {
        if (given && !fits) {
            throw new BadInputException(flag + " needs --potential " + potentials);
        }
    }

    private Xtb xtb() {
        Xtb xtb = library == null ? new Xtb() : new Xtb().withLibrary(library);
        return timeout == null ? xtb : xtb.withTimeout(timeout);
    }

    private Ase ase() {
        Ase ase = calculator == null ? new Ase() : Ase.calculator(calculator);
        for (Map.Entry<String, String> argument : arguments.entrySet()) {
            ase = ase.withArgument(argument.getKey(), argument.getValue());
        }
        ase = python == null ? ase : ase.withPython(python);
        return timeout == null ? ase : ase.withTimeout(timeout);
    }

    private Map<String, Double> parameters() {
        Map<String, Double> parameters = new LinkedHashMap<>();
        if (charge != null) {
            parameters.put("charge", charge.doubleValue());
        }
        if (multiplicity != null) {
            parameters.put("multiplicity", multiplicity.doubleValue());
        }
        if (gradientError != null) {
            parameters.put("gradient_error", gradientError);
        }
        return parameters;
    }
}

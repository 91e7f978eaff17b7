package org.switchback.io;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.io.calculators.AseProgram;
import org.switchback.io.calculators.Program;
import org.switchback.io.calculators.Request;
import org.switchback.plugin.structure.CalculatorKeys;
import org.switchback.plugin.structure.Electrons;

/**
 * Any calculator of the Atomic Simulation Environment, in eV and Å. It runs in Python worker processes, which start
 * with the first gradient and end with the run. Immutable.
 *
 * <pre>{@code
 * Potential emt = Ase.calculator("ase.calculators.emt:EMT");
 * Potential mace = Ase.calculator("mace.calculators:mace_off")
 *         .withArgument("model", "small")
 *         .withPython(Path.of("venv/bin/python"));
 * }</pre>
 */
public final class Ase extends Calculator {
    private static final long serialVersionUID = 1L;

    /** The edge of a cubic cell around the atoms in Å, for calculators that need one. */
    private static final String BOX = "box";

    private static final String SECONDS = "seconds_per_call";

    /** In eV/Å: ample for analytic forces in double precision. A search measures the noise, and says if it is more. */
    private static final double NOISE = 1e-8;

    private static final String NAME = "[\\p{L}_][\\p{L}\\p{N}_]*";
    private static final Pattern CALLABLE = Pattern.compile("N(\\.N)*:N(\\.N)*".replace("N", NAME));

    private final SortedMap<String, String> texts;

    /** A potential that still lacks its calculator, for the list of services. */
    public Ase() {
        this(new TreeMap<>(), new TreeMap<>(), null, 0);
    }

    private Ase(
            SortedMap<String, String> texts,
            SortedMap<String, Double> numbers,
            @Nullable String python,
            double timeout) {
        super(numbers, python, timeout);
        this.texts = texts;
    }

    /**
     * The calculator that a Python class or function returns.
     *
     * @param callable as MODULE:CALLABLE. The module is installed, or lies in the working directory
     */
    public static Ase calculator(String callable) {
        return new Ase().withTextParameters(Map.of(CalculatorKeys.CALCULATOR, callable));
    }

    /** Adds a keyword argument. Its value is read as a Python literal if it is one, and else as a string. */
    public Ase withArgument(String name, String value) {
        return withTextParameters(Map.of(CalculatorKeys.ARGUMENT + name, value));
    }

    /** Sets the total charge, which the calculator finds in the atoms' info and initial charges. */
    public Ase withCharge(int charge) {
        return withParameters(Map.of(Electrons.CHARGE, (double) charge));
    }

    /** Sets the spin multiplicity, which the calculator finds in the atoms' info and initial magnetic moments. */
    public Ase withMultiplicity(int multiplicity) {
        return withParameters(Map.of(Electrons.MULTIPLICITY, (double) multiplicity));
    }

    /** Declares how far a force may be from the truth, in eV/Å. Single precision and DFT need it. */
    public Ase withGradientError(double error) {
        return withParameters(Map.of(GRADIENT_ERROR, error));
    }

    /** Names the interpreter, by its path or as on the PATH. By default it is the first python3 there that has ASE. */
    public Ase withPython(Path python) {
        Path named = python.getParent() == null ? python : python.toAbsolutePath();
        return new Ase(texts, numbers, named.toString(), timeout);
    }

    /** Sets how long a call may take before its worker is replaced. By default that follows from the calls so far. */
    public Ase withTimeout(Duration limit) {
        return new Ase(texts, numbers, location, seconds(limit));
    }

    @Override
    public String name() {
        return "ase";
    }

    @Override
    public Ase withParameters(Map<String, Double> changes) {
        return new Ase(texts, changed(changes, Set.of(GRADIENT_ERROR, BOX, SECONDS)), location, timeout);
    }

    @Override
    public Map<String, String> textParameters() {
        return new TreeMap<>(texts);
    }

    @Override
    public Ase withTextParameters(Map<String, String> changes) {
        SortedMap<String, String> changed = new TreeMap<>(texts);
        changes.forEach((key, text) -> {
            if (key.equals(CalculatorKeys.CALCULATOR)) {
                if (!CALLABLE.matcher(text).matches()) {
                    throw new BadInputException("a calculator is named as MODULE:CALLABLE, such as"
                            + " ase.calculators.emt:EMT, not as " + CalculatorKeys.quote(text));
                }
            } else if (!key.matches(CalculatorKeys.ARGUMENT + NAME)) {
                throw new BadInputException("potential ase takes a calculator and its keyword arguments, not "
                        + CalculatorKeys.quote(key.replace(CalculatorKeys.ARGUMENT, "")));
            }
            changed.put(key, text);
        });
        return new Ase(changed, numbers, location, timeout);
    }

    @Override
    public Ase forSpecies(List<String> species) {
        callable();
        species.forEach(Electrons::atomicNumber);
        return this;
    }

    /** Many calculators know no electrons, so only what was stated is checked. */
    @Override
    public Ase forAtoms(List<String> labels) {
        if (numbers.containsKey(Electrons.MULTIPLICITY) || numbers.getOrDefault(Electrons.CHARGE, 0.0) != 0) {
            Electrons.multiplicity(labels, 0, whole(Electrons.CHARGE), whole(Electrons.MULTIPLICITY));
        }
        return this;
    }

    @Override
    public double gradientError() {
        return numbers.getOrDefault(GRADIENT_ERROR, NOISE);
    }

    /** As declared, or else that of a simple potential in Python. */
    @Override
    public double secondsPerGradient(int atoms) {
        return numbers.getOrDefault(SECONDS, 1e-3 + 2e-4 * atoms);
    }

    @Override
    public String describe(List<String> species) {
        return callable()
                + arguments().entrySet().stream()
                        .map(argument -> ", " + CalculatorKeys.quote(argument.toString()))
                        .collect(Collectors.joining())
                + List.of(Electrons.CHARGE, Electrons.MULTIPLICITY).stream()
                        .filter(key -> whole(key) != null)
                        .map(key -> ", " + key + " " + whole(key))
                        .collect(Collectors.joining());
    }

    private String callable() {
        String callable = texts.get(CalculatorKeys.CALCULATOR);
        if (callable == null) {
            throw new BadInputException("potential ase needs its calculator; give --calculator MODULE:CALLABLE, such as"
                    + " ase.calculators.emt:EMT");
        }
        return callable;
    }

    private Map<String, String> arguments() {
        Map<String, String> arguments = new TreeMap<>();
        texts.forEach((key, text) -> {
            if (key.startsWith(CalculatorKeys.ARGUMENT)) {
                arguments.put(key.substring(CalculatorKeys.ARGUMENT.length()), text);
            }
        });
        return arguments;
    }

    @Override
    Program program() {
        return new AseProgram(callable(), arguments(), location);
    }

    @Override
    Request request(List<String> labels) {
        forAtoms(labels);
        return new Request(
                system(whole(Electrons.CHARGE), whole(Electrons.MULTIPLICITY), labels), numbers.getOrDefault(BOX, 0.0));
    }
}

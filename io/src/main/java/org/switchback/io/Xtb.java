package org.switchback.io;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.io.calculators.Program;
import org.switchback.io.calculators.Request;
import org.switchback.io.calculators.XtbProgram;
import org.switchback.plugin.structure.Electrons;

/**
 * GFN2-xTB in eV and Å, from the xtb library on this machine. It runs in worker processes, which start with the first
 * gradient and end with the run. Immutable.
 *
 * <pre>{@code
 * ModelOptions neutral = ModelOptions.defaults().withPotential(new Xtb());
 * ModelOptions radicalAnion = ModelOptions.defaults().withPotential(new Xtb().withCharge(-1).withMultiplicity(2));
 * }</pre>
 */
public final class Xtb extends Calculator {
    private static final long serialVersionUID = 1L;

    /** In eV/Å: what the field leaves at the accuracy that the workers set. */
    private static final double NOISE = 1e-8;

    /** Radon. Heavier elements crash xtb. */
    private static final int HEAVIEST = 86;

    /** With the charge and spin of the structure if it states them, and else neutral with paired electrons. */
    public Xtb() {
        this(new TreeMap<>(), null, 0);
    }

    private Xtb(SortedMap<String, Double> numbers, @Nullable String library, double timeout) {
        super(numbers, library, timeout);
    }

    /** Sets the total charge. */
    public Xtb withCharge(int charge) {
        return withParameters(Map.of(Electrons.CHARGE, (double) charge));
    }

    /** Sets the spin multiplicity: one more than the number of unpaired electrons. */
    public Xtb withMultiplicity(int multiplicity) {
        return withParameters(Map.of(Electrons.MULTIPLICITY, (double) multiplicity));
    }

    /** Says where libxtb is: its file, its directory or its installation. By default it is looked for. */
    public Xtb withLibrary(Path library) {
        return new Xtb(numbers, library.toAbsolutePath().toString(), timeout);
    }

    /** Sets how long a call may take before its worker is replaced. By default that follows from the calls so far. */
    public Xtb withTimeout(Duration limit) {
        return new Xtb(numbers, location, seconds(limit));
    }

    @Override
    public String name() {
        return "xtb";
    }

    @Override
    public Xtb withParameters(Map<String, Double> changes) {
        return new Xtb(changed(changes, Set.of(GRADIENT_ERROR)), location, timeout);
    }

    @Override
    public Xtb forSpecies(List<String> species) {
        for (String element : species) {
            if (Electrons.atomicNumber(element) > HEAVIEST) {
                throw new BadInputException("GFN2-xTB has no parameters for " + element + ", only for H to Rn");
            }
        }
        return this;
    }

    @Override
    public Xtb forAtoms(List<String> labels) {
        forSpecies(labels);
        int charge = Objects.requireNonNullElse(whole(Electrons.CHARGE), 0);
        int multiplicity = Electrons.multiplicity(
                labels, ValenceShells.frozen(labels), whole(Electrons.CHARGE), whole(Electrons.MULTIPLICITY));
        ValenceShells.require(labels, charge, multiplicity);
        return withCharge(charge).withMultiplicity(multiplicity);
    }

    @Override
    public double gradientError() {
        return numbers.getOrDefault(GRADIENT_ERROR, NOISE);
    }

    @Override
    public double secondsPerGradient(int atoms) {
        return XtbProgram.secondsPerGradient(atoms);
    }

    @Override
    public String describe(List<String> species) {
        return "GFN2, charge " + Objects.requireNonNullElse(whole(Electrons.CHARGE), 0) + ", multiplicity "
                + Objects.requireNonNullElse(whole(Electrons.MULTIPLICITY), 1);
    }

    @Override
    Program program() {
        return new XtbProgram(location);
    }

    @Override
    Request request(List<String> labels) {
        Xtb settled = forAtoms(labels);
        return new Request(system(settled.whole(Electrons.CHARGE), settled.whole(Electrons.MULTIPLICITY), labels), 0);
    }
}

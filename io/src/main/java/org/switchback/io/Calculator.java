package org.switchback.io;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.io.calculators.Program;
import org.switchback.io.calculators.Request;
import org.switchback.io.calculators.WorkerSurface;
import org.switchback.plugin.structure.Covalence;
import org.switchback.plugin.structure.Electrons;
import org.switchback.potential.Bond;
import org.switchback.potential.Potential;
import org.switchback.potential.Surface;

/** What the potentials that run another program share. Nothing here starts it: the first gradient does. */
abstract sealed class Calculator implements Potential permits Xtb, Ase {
    private static final long serialVersionUID = 1L;

    static final String GRADIENT_ERROR = "gradient_error";

    // In eV and Å. Depth falls as 1 / length and stiffness as its square, from C–H to the bonds of metals.
    private static final double DEEPEST = 4;
    private static final double DEPTH_BY_LENGTH = 5;
    private static final double STIFFEST = 35;
    private static final double STIFFNESS_BY_AREA = 50;

    /** Those that were set. */
    final SortedMap<String, Double> numbers;

    /** Where the program lies. Like the timeout it belongs to one machine, and is never stored. */
    final @Nullable String location;

    /** In seconds; 0 to judge by the calls so far. */
    final double timeout;

    Calculator(SortedMap<String, Double> numbers, @Nullable String location, double timeout) {
        this.numbers = numbers;
        this.location = location;
        this.timeout = timeout;
    }

    abstract Program program();

    /** The text of i-PI's INIT for these atoms, whose charge and spin it checks. */
    abstract Request request(List<String> labels);

    /** The parameters after these changes. Those besides the charge and multiplicity must be positive. */
    final SortedMap<String, Double> changed(Map<String, Double> changes, Set<String> positive) {
        SortedMap<String, Double> changed = new TreeMap<>(numbers);
        changes.forEach((key, value) -> {
            if (key.equals(Electrons.CHARGE) || key.equals(Electrons.MULTIPLICITY)) {
                Electrons.requireSound(key, value);
            } else if (!positive.contains(key)) {
                throw new BadInputException("potential " + name() + " does not take the parameter " + key);
            } else if (!(value > 0 && Double.isFinite(value))) {
                throw new BadInputException(key + " must be positive and finite, found " + value);
            }
            changed.put(key, value + 0.0);
        });
        return changed;
    }

    static double seconds(Duration timeout) {
        if (timeout.isNegative() || timeout.isZero()) {
            throw new BadInputException("the calculator's timeout must be positive");
        }
        return timeout.getSeconds() + 1e-9 * timeout.getNano();
    }

    final @Nullable Integer whole(String key) {
        Double value = numbers.get(key);
        return value == null ? null : value.intValue();
    }

    static String system(@Nullable Integer charge, @Nullable Integer multiplicity, List<String> labels) {
        return Stream.concat(Stream.of(charge, multiplicity), labels.stream().map(Electrons::atomicNumber))
                .map(number -> number == null ? "-" : number.toString())
                .collect(Collectors.joining(" "));
    }

    @Override
    public Surface surface(List<String> labels) {
        return new WorkerSurface(program(), request(labels), labels.size(), timeout);
    }

    @Override
    public Bond bond(String first, String second) {
        double length = Covalence.radius(first) + Covalence.radius(second);
        return new Bond(
                length,
                Math.min(DEEPEST, DEPTH_BY_LENGTH / length),
                Math.min(STIFFEST, STIFFNESS_BY_AREA / (length * length)));
    }

    @Override
    public Map<String, Double> parameters() {
        return new TreeMap<>(numbers);
    }

    @Override
    public boolean canFail() {
        return true;
    }

    @Override
    public boolean isCalculator() {
        return true;
    }

    @Override
    public OptionalDouble angstroms(List<String> species) {
        return OptionalDouble.of(1);
    }

    @Override
    public OptionalDouble electronVolts(List<String> species) {
        return OptionalDouble.of(1);
    }
}

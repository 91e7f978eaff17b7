package org.switchback.potential;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.CalculatorException;
import org.switchback.Internal;

/**
 * A calculator that only a file has named. It describes the model as the real one does, but gives no energy, and so
 * starts no program, until the user has named the same one.
 */
@Internal
public final class DormantPotential implements Potential {
    private static final long serialVersionUID = 1L;

    private final String refusal;
    private volatile Potential calculator;
    private volatile boolean awake;

    /** @param refusal the line that says how to allow it */
    public DormantPotential(Potential calculator, String refusal) {
        this.calculator = calculator;
        this.refusal = refusal;
    }

    /**
     * Lets the user's own instance run in its place, if that has the same name and texts. The numbers stay as stored.
     */
    public synchronized void offer(Potential named) {
        if (!(named instanceof DormantPotential)
                && named.name().equals(name())
                && named.textParameters().equals(textParameters())) {
            calculator = named.withParameters(parameters());
            awake = true;
        }
    }

    /** Throws {@link BadInputException} with the flags to give, unless it may run. */
    public void requireAwake() {
        if (!awake) {
            throw new BadInputException(refusal);
        }
    }

    private Potential alike(Potential changed) {
        return awake ? changed : new DormantPotential(changed, refusal);
    }

    @Override
    public Surface surface(List<String> labels) {
        if (awake) {
            return calculator.surface(labels);
        }
        // It may be woken before the first call.
        return new CalculatorSurface() {
            private @Nullable Surface real;

            @Override
            public int size() {
                return 3 * labels.size();
            }

            @Override
            public double energyAndGradient(double[] position, double[] gradient, CalculatorUse use) {
                if (!awake) {
                    throw new CalculatorException(new BadInputException(refusal));
                }
                real = real == null ? calculator.surface(labels) : real;
                return CalculatorSurface.call(real, position, gradient, use);
            }
        };
    }

    @Override
    public String name() {
        return calculator.name();
    }

    @Override
    public Bond bond(String first, String second) {
        return calculator.bond(first, second);
    }

    @Override
    public double gradientError() {
        return calculator.gradientError();
    }

    @Override
    public double secondsPerGradient(int atoms) {
        return calculator.secondsPerGradient(atoms);
    }

    @Override
    public boolean canFail() {
        return calculator.canFail();
    }

    @Override
    public Map<String, Double> parameters() {
        return calculator.parameters();
    }

    @Override
    public Potential withParameters(Map<String, Double> changes) {
        return alike(calculator.withParameters(changes));
    }

    @Override
    public Map<String, String> textParameters() {
        return calculator.textParameters();
    }

    @Override
    public Potential withTextParameters(Map<String, String> changes) {
        return alike(calculator.withTextParameters(changes));
    }

    @Override
    public Set<String> elements() {
        return calculator.elements();
    }

    @Override
    public Potential forSpecies(List<String> species) {
        return alike(calculator.forSpecies(species));
    }

    @Override
    public Potential forAtoms(List<String> labels) {
        return alike(calculator.forAtoms(labels));
    }

    @Override
    public OptionalDouble angstroms(List<String> species) {
        return calculator.angstroms(species);
    }

    @Override
    public OptionalDouble electronVolts(List<String> species) {
        return calculator.electronVolts(species);
    }

    @Override
    public String describe(List<String> species) {
        return calculator.describe(species);
    }

    @Override
    public boolean excludesMolecules() {
        return calculator.excludesMolecules();
    }

    @Override
    public boolean isCalculator() {
        return true;
    }
}

package org.switchback.plugin.units;

import java.util.Map;
import org.switchback.BadInputException;
import org.switchback.Internal;

/**
 * What a run's reduced numbers and species labels stand for.
 *
 * @param angstroms the reduced unit of length, in Å
 * @param electronVolts the reduced unit of energy, in eV
 * @param elements the element symbol under which each species label is shown to CDK and to viewers
 * @param knowsElectronVolts false for real elements under a model that nothing gives their unit of energy. Then
 *     {@code electronVolts} is nominal, and nothing should be shown in eV, kelvin or seconds
 */
public record UnitSystem(
        double angstroms, double electronVolts, Map<String, String> elements, boolean knowsElectronVolts) {
    private static final double EV_PER_KELVIN = 8.617333262e-5;

    @Internal
    public UnitSystem {
        elements = Map.copyOf(elements);
    }

    @Internal
    public UnitSystem(double angstroms, double electronVolts, Map<String, String> elements) {
        this(angstroms, electronVolts, elements, true);
    }

    /** The element under which a label is shown, or the label itself if none is listed. */
    public String elementOf(String label) {
        return elements.getOrDefault(label, label);
    }

    /**
     * Whether people expect eV before reduced energies: for real elements whose unit is known. Pure argon is the
     * exception, because it also stands for the model cluster, whose energies are published reduced.
     */
    public boolean leadsWithElectronVolts() {
        boolean real = elements.entrySet().stream()
                .allMatch(species -> species.getKey().equals(species.getValue()));
        boolean argon = elements.size() == 1 && elements.containsKey("Ar");
        return reducedIsElectronVolts() || (knowsElectronVolts && real && !argon);
    }

    /** Whether reduced energies are in eV already, so that showing both would say the same twice. */
    public boolean reducedIsElectronVolts() {
        return electronVolts == 1;
    }

    /** A reduced energy in eV, or NaN unless the unit of energy is known. */
    public double toElectronVolts(double reduced) {
        return knowsElectronVolts ? reduced * electronVolts : Double.NaN;
    }

    /**
     * The reduced energy that this many eV stand for.
     *
     * @throws BadInputException unless the unit of energy is known
     */
    public double fromElectronVolts(double energy) {
        if (!knowsElectronVolts) {
            throw new BadInputException("this model has no unit of energy for its elements, so eV and K mean nothing"
                    + " to it; give a bare, reduced number");
        }
        return energy / electronVolts;
    }

    /**
     * The reduced energy k<sub>B</sub>T at this many kelvin.
     *
     * @throws BadInputException unless the unit of energy is known
     */
    public double fromKelvin(double temperature) {
        return fromElectronVolts(temperature * EV_PER_KELVIN);
    }
}

package org.switchback.plugin.chemistry;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.BadInputException;
import org.switchback.plugin.structure.Containers;
import org.switchback.plugin.structure.Electrons;
import org.switchback.plugin.structure.Interpretation;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.plugin.units.ModelOptions;
import org.switchback.potential.Potential;
import org.switchback.potential.Potentials;

/** A start for a search, built from SMILES. */
public record SmilesStart(IAtomContainer structure) {
    /**
     * One text always gives one start, so that a recorded command repeats its run and a resumed run knows its start.
     */
    private static final long SEED = 1;

    /** Throws {@link BadInputException} unless the options name a calculator and the text is sound. */
    public static SmilesStart of(String smiles, ModelOptions options) {
        Potential potential = potentialOf(options);
        if (potential == null || !potential.isCalculator()) {
            throw new BadInputException("a molecule from SMILES needs a calculator"
                    + (potential == null ? "" : ", and " + potential.name() + " is none")
                    + "; give --potential xtb, or --potential ase --calculator MODULE:CALLABLE");
        }
        return new SmilesStart(Embedding.of(smiles, SEED));
    }

    private static @Nullable Potential potentialOf(ModelOptions options) {
        String name = options.potentialName();
        return options.potential() != null || name == null
                ? options.potential()
                : Potentials.named(name, Map.of(), Map.of());
    }

    /** With the charge that the text states. Throws {@link BadInputException} if the options state another. */
    public Interpretation under(ModelOptions options) {
        int charge = 0;
        for (IAtom atom : structure.atoms()) {
            charge += atom.getFormalCharge();
        }
        Map<String, Double> stated =
                new HashMap<>(Objects.requireNonNull(potentialOf(options)).parameters());
        stated.putAll(options.parameters());
        Double other = stated.get(Electrons.CHARGE);
        if (other != null && other != charge) {
            throw new BadInputException(Containers.origin(structure) + " has a charge of " + charge + ", not "
                    + other.intValue() + "; write an ion's charge in the SMILES, as in [OH3+], and leave out --charge");
        }
        ModelOptions complete = options.withLengthUnit(LengthUnit.ANGSTROM);
        return Interpretation.of(
                List.of(structure),
                charge == 0 ? complete : complete.withParameters(Map.of(Electrons.CHARGE, (double) charge)));
    }

    /** Such as {@code CH2O}: carbon first, and the rest by the alphabet. */
    public String formula() {
        Map<String, Integer> counts = new TreeMap<>(
                Comparator.comparing((String symbol) -> !symbol.equals("C")).thenComparing(Comparator.naturalOrder()));
        structure.atoms().forEach(atom -> counts.merge(atom.getSymbol(), 1, Integer::sum));
        StringBuilder formula = new StringBuilder();
        counts.forEach((symbol, count) -> formula.append(symbol).append(count > 1 ? count : ""));
        return formula.toString();
    }
}

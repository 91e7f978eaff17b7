package org.switchback.potential;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.switchback.BadInputException;
import org.switchback.numeric.Simd;

/**
 * The Morse potential with no cut-off: the sum over pairs of e<sup>ρ(1−r)</sup> (e<sup>ρ(1−r)</sup> − 2). Lengths are
 * in units of the dimer's bond and energies in units of its depth. All atoms interact alike, whatever their labels.
 *
 * <p>The one parameter, {@code rho}, sets the range: 3 is long, as in sodium, and 14 is short, as between C₆₀
 * molecules. The default of 6 gives the well the curvature of Lennard-Jones.
 */
public final class Morse implements Potential {
    private static final long serialVersionUID = 1L;
    private static final double DEFAULT_RHO = 6;

    /** Below ln 2 even coincident atoms are bound, and clusters collapse well before that. */
    private static final double MIN_RHO = 1;

    /** Well past any fitted value. Beyond it, forces between atoms that do not touch are lost in rounding. */
    private static final double MAX_RHO = 50;

    private final double rho;

    /** The potential with ρ = 6. */
    public Morse() {
        this(DEFAULT_RHO);
    }

    private Morse(double rho) {
        if (!(rho >= MIN_RHO && rho <= MAX_RHO)) {
            throw new BadInputException("rho must be from " + MIN_RHO + " to " + MAX_RHO + ", found " + rho);
        }
        this.rho = rho;
    }

    @Override
    public String name() {
        return "morse";
    }

    @Override
    public CurvedSurface surface(List<String> labels) {
        return MorseTerms.surface(labels.size(), rho, Simd.isAvailable());
    }

    @Override
    public Bond bond(String first, String second) {
        return new Bond(1, 1, 2 * rho * rho);
    }

    @Override
    public Map<String, Double> parameters() {
        return Map.of("rho", rho);
    }

    @Override
    public Morse withParameters(Map<String, Double> changes) {
        for (String key : changes.keySet()) {
            if (!key.equals("rho")) {
                throw new BadInputException("potential morse takes rho, not '" + key + "'");
            }
        }
        return new Morse(changes.getOrDefault("rho", rho));
    }

    @Override
    public Set<String> elements() {
        return NobleGas.SYMBOLS;
    }

    /** The well of one noble gas. A mixture has no one depth. */
    @Override
    public OptionalDouble electronVolts(List<String> species) {
        return species.size() == 1
                ? OptionalDouble.of(NobleGas.referenceFor(species).electronVolts)
                : OptionalDouble.empty();
    }

    @Override
    public boolean excludesMolecules() {
        return true;
    }
}

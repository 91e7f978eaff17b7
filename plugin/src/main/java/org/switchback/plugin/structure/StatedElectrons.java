package org.switchback.plugin.structure;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.BadInputException;

/** The charge and spin that a structure states. What it only hints at, or states in two ways, is asked about. */
final class StatedElectrons {
    private static final List<String> CHARGE_KEYS = List.of("charge", "total_charge", "net_charge", "chrg");
    private static final List<String> MULTIPLICITY_KEYS = List.of("multiplicity", "spin_multiplicity", "mult");
    private static final List<String> UNPAIRED_KEYS = List.of("uhf", "unpaired_electrons");

    /** A title as in the input of Gaussian, Psi4 and Q-Chem. */
    private static final Pattern BARE_PAIR = Pattern.compile("\\s*([+-]?[0-9])[\\s,]+([1-9])\\s*");

    private static final Pattern CHARGE_IN_PROSE =
            Pattern.compile("(?i)\\b(?:charge|chrg)[\\s:=]+([+-]?[0-9]{1,2})\\b");
    private static final Pattern SPIN_IN_PROSE = Pattern.compile("(?i)\\bmult(?:iplicity)?[\\s:=]+([0-9]{1,2})\\b");

    /** In e: more than rounding leaves of the partial charges of a neutral molecule. */
    private static final double NET_PARTIAL_CHARGE = 0.3;

    private final IAtomContainer structure;
    private final Map<String, Double> written;

    private StatedElectrons(IAtomContainer structure, Map<String, Double> written) {
        this.structure = structure;
        this.written = written;
    }

    /**
     * The calculator's parameters that the structure gives.
     *
     * @param written the parameters among its model's keys
     * @param settled those that the user has given, or the calculator does not take
     */
    static Map<String, Double> of(IAtomContainer structure, Map<String, Double> written, Set<String> settled) {
        StatedElectrons stated = new StatedElectrons(structure, written);
        Map<String, Double> parameters = new TreeMap<>();
        if (!settled.contains(Electrons.CHARGE)) {
            parameters.compute(Electrons.CHARGE, (key, none) -> stated.charge());
        }
        if (!settled.contains(Electrons.MULTIPLICITY)) {
            parameters.compute(Electrons.MULTIPLICITY, (key, none) -> stated.multiplicity());
        }
        return parameters;
    }

    private @Nullable Double charge() {
        Map<String, Double> claims = claims(Electrons.CHARGE, CHARGE_KEYS);
        double formal = 0;
        double partial = 0;
        for (IAtom atom : structure.atoms()) {
            formal += Objects.requireNonNullElse(atom.getFormalCharge(), 0);
            partial += Objects.requireNonNullElse(atom.getCharge(), 0.0);
        }
        if (formal != 0) {
            claims.put("its formal charges", formal);
        }
        if (claims.isEmpty()) {
            if (Math.abs(partial) > NET_PARTIAL_CHARGE) {
                throw ask(String.format(Locale.ROOT, "the atoms' charges add up to %.2f", partial), Electrons.CHARGE);
            }
            requireNoHint(Electrons.CHARGE, 0, CHARGE_IN_PROSE, 1);
        }
        return agreed(Electrons.CHARGE, claims);
    }

    private @Nullable Double multiplicity() {
        Map<String, Double> claims = claims(Electrons.MULTIPLICITY, MULTIPLICITY_KEYS);
        for (String key : UNPAIRED_KEYS) {
            Double unpaired = number(key, Electrons.MULTIPLICITY);
            if (unpaired != null) {
                claims.put("its key " + key, unpaired + 1);
            }
        }
        if (claims.isEmpty()) {
            Double spin = number("spin", Electrons.MULTIPLICITY);
            if (spin != null && spin != 0) {
                throw ask("its key spin may mean S, 2S or 2S+1", Electrons.MULTIPLICITY);
            }
            int single = structure.getSingleElectronCount();
            if (single > 1) {
                throw ask("it marks " + single + " radical electrons, whose spins may pair", Electrons.MULTIPLICITY);
            }
            if (single == 1) {
                return 2.0;
            }
            requireNoHint(Electrons.MULTIPLICITY, 1, SPIN_IN_PROSE, 2);
        }
        return agreed(Electrons.MULTIPLICITY, claims);
    }

    /** The value that each source gives. */
    private Map<String, Double> claims(String parameter, List<String> keys) {
        Map<String, Double> claims = new TreeMap<>();
        claims.compute("its model_parameters", (source, none) -> written.get(parameter));
        keys.forEach(key -> claims.compute("its key " + key, (source, none) -> number(key, parameter)));
        return claims;
    }

    private @Nullable Double number(String key, String parameter) {
        String text = Containers.text(structure, key);
        if (text != null && !text.matches("[+-]?[0-9]{1,4}(\\.[0-9]*)?")) {
            throw ask("its key " + key + " is " + CalculatorKeys.quote(text) + ", which is no number", parameter);
        }
        return text == null ? null : Double.parseDouble(text) + 0.0;
    }

    private static @Nullable Double agreed(String parameter, Map<String, Double> claims) {
        if (Set.copyOf(claims.values()).size() > 1) {
            List<String> each = claims.entrySet().stream()
                    .map(claim -> Material.brief(claim.getValue()) + " by " + claim.getKey())
                    .toList();
            throw ask("the " + parameter + " is " + String.join(", but ", each), parameter);
        }
        return claims.values().stream().findFirst().orElse(null);
    }

    private void requireNoHint(String parameter, int usual, Pattern prose, int placeInPair) {
        String title = Objects.requireNonNullElse(structure.getTitle(), "");
        Matcher pair = BARE_PAIR.matcher(title);
        Matcher words = prose.matcher(title);
        String hint = pair.matches() ? pair.group(placeInPair) : words.find() ? words.group(1) : null;
        if (hint != null && Integer.parseInt(hint) != usual) {
            throw ask("its title may mean a " + parameter + " of " + hint, parameter);
        }
    }

    private static BadInputException ask(String doubt, String parameter) {
        return new BadInputException(doubt + "; say what the " + parameter + " is with --" + parameter);
    }
}

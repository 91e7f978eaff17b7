package org.switchback.plugin.structure;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.BadInputException;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.plugin.units.UnitSystem;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.NobleGas;
import org.switchback.potential.Potential;

/** The keys by which a written structure carries its model. Only what differs from the defaults is written. */
public final class ModelKeys {
    public static final String LENGTH_UNIT = "length_unit";

    static final String POTENTIAL = "model_potential";
    private static final String PARAMETERS = "model_parameters";

    /** Only the names: a text may be a whole table, or a path, and a structure file must not decide what is read. */
    private static final String TEXTS = "model_text_parameters";

    /** They only tell the user which flags to give. */
    private static final String CALCULATOR = "model_calculator";

    private static final String ARGUMENT = "model_argument_";

    private static final String LENGTH = "model_length_angstrom";
    private static final String ENERGY = "model_energy_ev";
    private static final String DIMENSION = "model_dimension";

    private static final int LONGEST_SHOWN = 80;
    private static final int DIGEST_BYTES = 8;

    private ModelKeys() {}

    /** The keys of a structure of this model whose coordinates are written in the given unit. */
    public static Map<String, String> of(ClusterModel model, UnitSystem units, LengthUnit unit) {
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put(LENGTH_UNIT, unit.name().toLowerCase(Locale.ROOT));
        Potential potential = model.potential();
        if (!Material.isDefault(potential)) {
            keys.put(POTENTIAL, potential.name());
        }
        if (!potential.parameters().isEmpty()) {
            keys.put(PARAMETERS, describe(potential.parameters()));
        }
        if (!potential.textParameters().isEmpty()) {
            keys.put(
                    TEXTS,
                    String.join(" ", new TreeSet<>(potential.textParameters().keySet())));
        }
        if (potential.isCalculator()) {
            new TreeMap<>(potential.textParameters()).forEach((name, text) -> {
                if (name.equals(CalculatorKeys.CALCULATOR)) {
                    keys.put(CALCULATOR, text);
                } else if (name.startsWith(CalculatorKeys.ARGUMENT)) {
                    keys.put(ARGUMENT + name.substring(CalculatorKeys.ARGUMENT.length()), text);
                }
            });
        }
        NobleGas gas = NobleGas.referenceFor(units.elements().keySet());
        if (!Material.isDefault(potential)
                || units.angstroms() != gas.angstroms
                || units.electronVolts() != gas.electronVolts
                || !units.knowsElectronVolts()) {
            keys.put(LENGTH, Double.toString(units.angstroms()));
            if (units.knowsElectronVolts()) {
                keys.put(ENERGY, Double.toString(units.electronVolts()));
            }
        }
        if (model.dimension() != 3) {
            keys.put(DIMENSION, Integer.toString(model.dimension()));
        }
        return keys;
    }

    /** The units of a stored run, which keeps the numbers but not whether they are nominal. */
    public static UnitSystem units(
            Potential potential, double angstroms, double electronVolts, Map<String, String> elements) {
        return Material.units(potential, angstroms, electronVolts, elements);
    }

    /** All that sets a potential apart, for a message. A long text is given by its digest. */
    public static String describe(Potential potential) {
        Map<String, Object> all = new TreeMap<>(potential.parameters());
        potential.textParameters().forEach((name, text) -> all.put(name, brief(text)));
        return potential.name() + (all.isEmpty() ? "" : " " + all);
    }

    /** A text parameter on one short line: itself, or else the start of its SHA-256. */
    public static String brief(String text) {
        if (text.length() <= LONGEST_SHOWN && text.lines().count() <= 1) {
            return text;
        }
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return "sha256:" + HexFormat.of().formatHex(digest, 0, DIGEST_BYTES);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    static String describe(Map<String, Double> parameters) {
        return new TreeMap<>(parameters)
                .entrySet().stream()
                        .map(entry -> entry.getKey() + "=" + entry.getValue())
                        .collect(Collectors.joining(" "));
    }

    /** What a structure's keys say of its model; null or empty where they are silent. */
    record Stated(
            @Nullable String potential,
            Map<String, Double> parameters,
            boolean hasTexts,
            Map<String, String> calculator,
            @Nullable Double angstroms,
            @Nullable Double electronVolts,
            @Nullable Integer dimension) {
        static final Stated NOTHING = new Stated(null, Map.of(), false, Map.of(), null, null, null);
    }

    static Stated read(IAtomContainer structure) {
        Map<String, Double> parameters = new TreeMap<>();
        String listed = Containers.text(structure, PARAMETERS);
        if (listed != null && !listed.isEmpty()) {
            for (String entry : listed.split("\\s+", -1)) {
                int equals = entry.lastIndexOf('=');
                parameters.put(
                        entry.substring(0, Math.max(0, equals)), number(PARAMETERS, entry.substring(equals + 1)));
            }
        }
        String dimension = Containers.text(structure, DIMENSION);
        if (dimension != null && !dimension.matches("[23]")) {
            throw new BadInputException(DIMENSION + " must be 2 or 3, found '" + dimension + "'");
        }
        return new Stated(
                Containers.text(structure, POTENTIAL),
                parameters,
                Containers.text(structure, TEXTS) != null,
                calculator(structure),
                positive(structure, LENGTH),
                positive(structure, ENERGY),
                dimension == null ? null : Integer.valueOf(dimension));
    }

    private static Map<String, String> calculator(IAtomContainer structure) {
        Map<String, String> texts = new TreeMap<>();
        structure.getProperties().forEach((key, value) -> {
            if (CALCULATOR.equals(key)) {
                texts.put(CalculatorKeys.CALCULATOR, String.valueOf(value));
            } else if (key instanceof String name && name.startsWith(ARGUMENT)) {
                texts.put(CalculatorKeys.ARGUMENT + name.substring(ARGUMENT.length()), String.valueOf(value));
            }
        });
        return texts;
    }

    static @Nullable LengthUnit lengthUnit(IAtomContainer structure) {
        String name = Containers.text(structure, LENGTH_UNIT);
        if (name == null) {
            return null;
        }
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "angstrom", "angstroms", "ångström", "ang", "a", "å" -> LengthUnit.ANGSTROM;
            case "reduced", "sigma", "lj" -> LengthUnit.REDUCED;
            case "bohr", "bohrs", "au", "a.u." -> LengthUnit.BOHR;
            case "nm", "nanometre", "nanometer" -> LengthUnit.NM;
            default ->
                throw new BadInputException(LENGTH_UNIT + " must be angstrom, bohr, nm or reduced, found '" + name
                        + "'; convert the file, or overrule it with --units");
        };
    }

    private static @Nullable Double positive(IAtomContainer structure, String key) {
        String text = Containers.text(structure, key);
        if (text == null) {
            return null;
        }
        double value = number(key, text);
        if (!(value > 0 && Double.isFinite(value))) {
            throw new BadInputException(key + " must be positive and finite, found " + text);
        }
        return value;
    }

    private static double number(String key, String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException failure) {
            throw new BadInputException("expected a number in " + key + ", found '" + text + "'", failure);
        }
    }
}

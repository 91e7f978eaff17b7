package org.switchback.plugin.structure;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.BadInputException;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.plugin.units.UnitSystem;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.Potential;

/** The keys by which a written structure carries its model. Only what differs from the defaults is written. */
public final class ModelKeys {
    public static final String LENGTH_UNIT = "length_unit";

    private static final String POTENTIAL = "model_potential";
    private static final String PARAMETERS = "model_parameters";
    private static final String LENGTH = "model_length_angstrom";
    private static final String ENERGY = "model_energy_ev";
    private static final String DIMENSION = "model_dimension";

    private ModelKeys() {}

    /** The keys of a structure of this model whose coordinates are written in the given unit. */
    public static Map<String, String> of(ClusterModel model, UnitSystem units, LengthUnit unit) {
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put(LENGTH_UNIT, unit.name().toLowerCase(Locale.ROOT));
        Potential potential = model.potential();
        boolean lennardJones = potential.name().equals(Material.LENNARD_JONES);
        if (!lennardJones) {
            keys.put(POTENTIAL, potential.name());
        }
        if (!potential.parameters().isEmpty()) {
            keys.put(PARAMETERS, describe(potential.parameters()));
        }
        Substance gas = Substance.referenceGas(model.labels());
        if (!lennardJones
                || units.angstroms() != gas.angstroms()
                || units.electronVolts() != gas.electronVolts()
                || !Material.lackingGasConstants(model.labels()).isEmpty()) {
            keys.put(LENGTH, Double.toString(units.angstroms()));
            keys.put(ENERGY, Double.toString(units.electronVolts()));
        }
        if (model.dimension() != 3) {
            keys.put(DIMENSION, Integer.toString(model.dimension()));
        }
        return keys;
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
            @Nullable Double angstroms,
            @Nullable Double electronVolts,
            @Nullable Integer dimension) {
        static final Stated NOTHING = new Stated(null, Map.of(), null, null, null);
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
                positive(structure, LENGTH),
                positive(structure, ENERGY),
                dimension == null ? null : Integer.valueOf(dimension));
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

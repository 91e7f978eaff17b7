package org.switchback.plugin.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.switchback.BadInputException;
import org.switchback.geometry.Renumbering;
import org.switchback.plugin.structure.Labels;
import org.switchback.plugin.structure.ModelKeys;
import org.switchback.plugin.structure.PotentialSetup;
import org.switchback.plugin.units.ModelOptions;
import org.switchback.plugin.units.UnitSystem;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.DormantPotential;
import org.switchback.potential.Potential;

/** Proof that another cluster is the one in a catalogue. */
final class Compatibility {
    /** Units that went through a text file agree only to its digits. */
    private static final double UNIT_TOLERANCE = 1e-8;

    private Compatibility() {}

    /** How the other's atoms take the catalogue's order. Throws {@link BadInputException} naming a difference. */
    static Renumbering check(LandscapeData data, ClusterModel other, UnitSystem otherUnits) {
        ClusterModel model = data.catalogue().model();
        List<String> kinds = kinds(model, data.units());
        List<String> otherKinds = kinds(other, otherUnits);
        require("composition", Labels.composition(kinds), Labels.composition(otherKinds));
        requireDimension(model, other.dimension());
        require("potential", ModelKeys.describe(model.potential()), ModelKeys.describe(other.potential()));
        requireUnits(data.units(), otherUnits.angstroms(), otherUnits.electronVolts());
        return new Renumbering(otherKinds, kinds);
    }

    /** For atoms that could not be read under the catalogue's model. Labels that are no elements may stand for any. */
    static void requireAtoms(LandscapeData data, List<String> labels) {
        ClusterModel model = data.catalogue().model();
        boolean named = Labels.elements(labels.stream().distinct().sorted().toList()).entrySet().stream()
                .allMatch(label -> label.getKey().equals(label.getValue()));
        if (!labels.isEmpty() && (named || labels.size() != model.atoms())) {
            require("composition", Labels.composition(kinds(model, data.units())), Labels.composition(labels));
        }
    }

    /** Checks what the options state against the catalogue, and returns them with the catalogue's model filled in. */
    static ModelOptions complete(ModelOptions asked, LandscapeData data) {
        ClusterModel model = data.catalogue().model();
        Potential stored = model.potential();
        require("potential", stored.name(), Objects.requireNonNullElse(asked.potentialName(), stored.name()));
        if (stored instanceof DormantPotential dormant) {
            Potential named = PotentialSetup.named(asked);
            if (named != null) {
                dormant.offer(named);
            }
            dormant.requireAwake();
        }
        Potential given = Objects.requireNonNullElse(asked.potential(), stored);
        // A mixture's own parameters were laid under the given ones when the run began, so they may be left out.
        Map<String, String> texts = new HashMap<>(given.textParameters());
        texts.putAll(asked.textParameters());
        Potential wanted = stored.withTextParameters(texts)
                .withParameters(given.parameters())
                .withParameters(asked.parameters());
        require("potential", ModelKeys.describe(stored), ModelKeys.describe(wanted));
        requireDimension(model, Objects.requireNonNullElse(asked.dimension(), model.dimension()));
        UnitSystem units = data.units();
        requireUnits(
                units,
                Objects.requireNonNullElse(asked.sigma(), units.angstroms()),
                Objects.requireNonNullElse(asked.epsilon(), units.electronVolts()));
        return asked.withPotential(stored)
                .withDimension(model.dimension())
                .withSigma(units.angstroms())
                .withEpsilon(units.electronVolts());
    }

    /** With one species, a placeholder label and the element that it stands for are the same thing. */
    private static List<String> kinds(ClusterModel model, UnitSystem units) {
        return model.speciesCount() == 1
                ? model.labels().stream().map(units::elementOf).toList()
                : model.labels();
    }

    static String mirrorRule(boolean keepMirrorImages) {
        return keepMirrorImages ? "to keep mirror images apart" : "to count mirror images as one";
    }

    private static void requireDimension(ClusterModel model, int other) {
        require("dimension", String.valueOf(model.dimension()), String.valueOf(other));
    }

    private static void requireUnits(UnitSystem units, double angstroms, double electronVolts) {
        requireUnit("length unit (sigma, in angstrom)", units.angstroms(), angstroms);
        requireUnit("energy unit (epsilon, in eV)", units.electronVolts(), electronVolts);
    }

    private static void requireUnit(String name, double stored, double other) {
        if (Math.abs(other - stored) > UNIT_TOLERANCE * stored) {
            require(name, String.valueOf(stored), String.valueOf(other));
        }
    }

    static void require(String name, String stored, String other) {
        if (!stored.equals(other)) {
            throw new BadInputException(difference(name, stored, other));
        }
    }

    static String difference(String name, String stored, String other) {
        return "the catalogue's " + name + " is " + stored + ", not " + other;
    }
}

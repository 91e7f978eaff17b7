package org.switchback.plugin.chemistry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.switchback.explore.SaddleEntry;
import org.switchback.explore.SaddlePath;
import org.switchback.potential.ClusterModel;

/**
 * What a saddle does to the bonds: the two ends of its path as molecules, both in the saddle's orientation and
 * numbering. Each atom's map index is its number from 1.
 */
public record Transformation(IAtomContainer before, IAtomContainer after) {
    /** Null without a calculator, or if the catalogue holds no path for this saddle. */
    public static @Nullable Transformation of(ClusterModel model, SaddleEntry saddle) {
        Perception perception = Perception.of(model);
        SaddlePath path = saddle.knownPath();
        if (perception == null || path == null) {
            return null;
        }
        return new Transformation(
                numbered(perception.molecule(path.end(-1))), numbered(perception.molecule(path.end(1))));
    }

    private static IAtomContainer numbered(IAtomContainer molecule) {
        molecule.atoms().forEach(atom -> atom.setMapIdx(atom.getIndex() + 1));
        return molecule;
    }

    /** The bonds of {@link #before} whose atoms part. A change of order is none. */
    public List<IBond> broken() {
        return missingFrom(after, before);
    }

    /** The bonds of {@link #after} whose atoms meet. */
    public List<IBond> made() {
        return missingFrom(before, after);
    }

    private static List<IBond> missingFrom(IAtomContainer other, IAtomContainer molecule) {
        List<IBond> missing = new ArrayList<>();
        for (IBond bond : molecule.bonds()) {
            if (counterpart(bond, other) == null) {
                missing.add(bond);
            }
        }
        return missing;
    }

    /** The bond between the same two atoms at the other end, if there is one. */
    private static @Nullable IBond counterpart(IBond bond, IAtomContainer other) {
        return other.getBond(
                other.getAtom(bond.getBegin().getIndex()),
                other.getAtom(bond.getEnd().getIndex()));
    }

    /** Such as {@code C1-H3}, with the atoms' numbers from 1. */
    public static List<String> names(List<IBond> bonds) {
        return bonds.stream()
                .map(bond -> name(bond.getBegin()) + "-" + name(bond.getEnd()))
                .toList();
    }

    private static String name(IAtom atom) {
        return atom.getSymbol() + (atom.getIndex() + 1);
    }

    public String smilesBefore() {
        return Smiles.of(before);
    }

    public String smilesAfter() {
        return Smiles.of(after);
    }

    /** With every atom mapped. Empty text for a cluster with more rings than SMILES can number. */
    public String reactionSmiles() {
        String reactants = Smiles.mapped(before);
        String products = Smiles.mapped(after);
        return reactants.isEmpty() || products.isEmpty() ? "" : reactants + ">>" + products;
    }

    /** The keys of structure files, which are also the columns of {@code saddles.csv}. */
    public Map<String, Object> keys() {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("smiles_a", smilesBefore());
        keys.put("smiles_b", smilesAfter());
        keys.put("bonds_broken", String.join(" ", names(broken())));
        keys.put("bonds_made", String.join(" ", names(made())));
        keys.put("reaction_smiles", reactionSmiles());
        return keys;
    }
}

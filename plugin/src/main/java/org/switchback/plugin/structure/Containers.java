package org.switchback.plugin.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.vecmath.Point2d;
import javax.vecmath.Point3d;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.config.Elements;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IChemObjectBuilder;
import org.openscience.cdk.interfaces.IPseudoAtom;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.switchback.BadInputException;
import org.switchback.geometry.Positions;
import org.switchback.geometry.Spacing;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.plugin.units.UnitSystem;
import org.switchback.potential.ClusterModel;

/** Between CDK's containers and arrays. No method changes a container that it is given. */
public final class Containers {
    /** The atom property that holds a species label, where that is not the element's symbol. */
    public static final String LABEL = "switchback:label";

    /** The container property that says where a structure was read, for messages. */
    public static final String ORIGIN = "switchback:origin";

    /** The container property that says what a reader made of a file, where that was more than copying. */
    public static final String NOTE = "switchback:note";

    /** Atoms closer than this are in one place, to the four decimals of the coarser file formats. */
    static final double COINCIDENT = 1e-4;

    /** Beyond this, rounding in a coordinate outweighs the tolerances on the gradient. */
    private static final double FARTHEST = 1e9;

    private Containers() {}

    /** A cluster in Å. */
    public static IAtomContainer of(ClusterModel model, double[] reduced, UnitSystem units) {
        return of(model, reduced, units, LengthUnit.ANGSTROM);
    }

    /** A cluster in the given unit, with the properties that let it be read back as the same model. */
    public static IAtomContainer of(ClusterModel model, double[] reduced, UnitSystem units, LengthUnit unit) {
        double scale = unit.perReduced(units);
        IAtomContainer container =
                build(SilentChemObjectBuilder.getInstance(), model.labels(), units.elements(), reduced, scale);
        ModelKeys.of(model, units, unit).forEach(container::setProperty);
        return container;
    }

    /** Atoms of these species at these coordinates. */
    public static IAtomContainer of(IChemObjectBuilder builder, List<String> labels, double[] coordinates) {
        return build(builder, labels, Labels.elements(labels), coordinates, 1);
    }

    private static IAtomContainer build(
            IChemObjectBuilder builder, List<String> labels, Map<String, String> elements, double[] at, double scale) {
        IAtom[] atoms = new IAtom[labels.size()];
        for (int i = 0; i < atoms.length; i++) {
            String label = labels.get(i);
            String symbol = elements.getOrDefault(label, label);
            IAtom atom = label.equals(Labels.DUMMY) ? builder.newInstance(IPseudoAtom.class, label) : builder.newAtom();
            atom.setAtomicNumber(Elements.ofString(symbol).number());
            atom.setImplicitHydrogenCount(0);
            atom.setPoint3d(new Point3d(scale * at[3 * i], scale * at[3 * i + 1], scale * at[3 * i + 2]));
            if (!symbol.equals(label)) {
                atom.setProperty(LABEL, label);
            }
            atoms[i] = atom;
        }
        IAtomContainer container = builder.newAtomContainer();
        // All at once, because CDK compares each added atom with all before it.
        container.setAtoms(atoms);
        // Formats such as SDF keep a container's properties, but not those of its atoms.
        String standIns = StandIns.describe(elements);
        if (!standIns.isEmpty()) {
            container.setProperty(StandIns.KEY, standIns);
        }
        return container;
    }

    /** The real atoms, out of any box that they do not fill, with isotopes as species of their own. */
    public static Positions positions(IAtomContainer structure) {
        return new FreeAtoms(structure).positions();
    }

    /** The species of each atom. */
    public static List<String> labels(IAtomContainer structure) {
        List<String> labels = new ArrayList<>(structure.getAtomCount());
        Map<String, String> standIns = StandIns.parse(text(structure, StandIns.KEY));
        for (IAtom atom : structure.atoms()) {
            Object label = atom.getProperty(LABEL);
            if (label == null) {
                String shown = atom instanceof IPseudoAtom pseudo ? pseudo.getLabel() : atom.getSymbol();
                label = standIns.getOrDefault(shown, shown);
            }
            String text = label == null ? "" : label.toString().strip();
            labels.add(text.isEmpty() ? Labels.UNNAMED : text.replace(' ', '_'));
        }
        return labels;
    }

    /**
     * The coordinates as they stand, x, y, z of each atom in turn. Two-dimensional points get z = 0.
     *
     * @throws BadInputException if there are no atoms, or one has no finite position
     */
    public static double[] coordinates(IAtomContainer structure) {
        if (structure.isEmpty()) {
            throw new BadInputException(origin(structure) + ": there are no atoms");
        }
        boolean spatial = structure.getAtom(0).getPoint3d() != null;
        double[] coordinates = new double[3 * structure.getAtomCount()];
        for (int i = 0; i < structure.getAtomCount(); i++) {
            Point2d flat = structure.getAtom(i).getPoint2d();
            Point3d point =
                    spatial || flat == null ? structure.getAtom(i).getPoint3d() : new Point3d(flat.x, flat.y, 0);
            if (point == null) {
                throw new BadInputException(origin(structure) + ": atom " + (i + 1) + " has no coordinates");
            }
            if (!(Math.abs(point.x) + Math.abs(point.y) + Math.abs(point.z) < FARTHEST)) {
                throw new BadInputException(origin(structure) + ": atom " + (i + 1) + " is at " + point
                        + "; coordinates must be finite and under 1e9");
            }
            coordinates[3 * i] = point.x;
            coordinates[3 * i + 1] = point.y;
            coordinates[3 * i + 2] = point.z;
        }
        return coordinates;
    }

    static Spacing requireApart(IAtomContainer structure, double[] coordinates) {
        Spacing spacing = Spacing.of(coordinates);
        if (spacing.closest() < COINCIDENT) {
            throw new BadInputException(origin(structure) + ": atoms " + (spacing.first() + 1) + " and "
                    + (spacing.second() + 1) + " coincide");
        }
        return spacing;
    }

    /** Whether the extended XYZ keys declare a periodic cell: a true {@code pbc}, or a {@code Lattice} and no pbc. */
    public static boolean isPeriodic(IAtomContainer structure) {
        String flags = text(structure, "pbc");
        if (flags != null) {
            return flags.toUpperCase(Locale.ROOT).contains("T") || flags.contains("1");
        }
        String lattice = text(structure, "Lattice");
        return lattice != null && lattice.chars().anyMatch(digit -> digit >= '1' && digit <= '9');
    }

    /** The file, line and frame of a structure, or a phrase that will do in their place. */
    public static String origin(IAtomContainer structure) {
        Object origin = structure.getProperty(ORIGIN);
        return origin == null ? "the structure" : origin.toString();
    }

    /** A property as text, whatever the case of its key. */
    public static @Nullable String text(IAtomContainer structure, String key) {
        for (Map.Entry<Object, Object> property : structure.getProperties().entrySet()) {
            if (property.getKey() instanceof String name && name.equalsIgnoreCase(key) && property.getValue() != null) {
                return property.getValue().toString().strip();
            }
        }
        return null;
    }
}

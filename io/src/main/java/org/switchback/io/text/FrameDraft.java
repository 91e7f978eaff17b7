package org.switchback.io.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.vecmath.Point3d;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IChemObjectBuilder;
import org.switchback.BadInputException;
import org.switchback.geometry.Cell;
import org.switchback.plugin.structure.AtomName;
import org.switchback.plugin.structure.Containers;
import org.switchback.plugin.structure.FreeAtoms;
import org.switchback.plugin.structure.Labels;
import org.switchback.plugin.structure.ModelKeys;
import org.switchback.plugin.structure.Naming;
import org.switchback.plugin.structure.StandIns;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.plugin.units.ModelOptions;

/** One frame as a parser gathers it, and the one way in which every format's frames become containers. */
public final class FrameDraft {
    /** Fifty times the largest cluster that can be certified, and few enough for a small heap. */
    public static final int MAX_ATOMS = 100_000;

    private final Lines lines;
    private final long frame;
    private final long firstLine;
    private final List<Row> rows = new ArrayList<>();
    private final Map<String, Object> keys = new LinkedHashMap<>();
    private double @Nullable [] lattice;
    private String periodic = "";
    private @Nullable LengthUnit unit;

    private record Row(AtomName name, Point3d position, long line, long rank) {}

    /** For the frame of this number, which begins on this line. */
    public FrameDraft(Lines lines, long frame, long firstLine) {
        this.lines = lines;
        this.frame = frame;
        this.firstLine = firstLine;
    }

    /** Adds the atom on the line last read. */
    public void add(AtomName name, double[] position) {
        add(name, position, 0);
    }

    /** Adds an atom that is to come after those of lower rank. */
    public void add(AtomName name, double[] position, long rank) {
        if (rows.size() == MAX_ATOMS) {
            throw lines.failure("the frame has more than the limit of " + MAX_ATOMS + " atoms");
        }
        rows.add(new Row(name, new Point3d(position), lines.number(), rank));
    }

    public int size() {
        return rows.size();
    }

    /** Takes the position of an atom, which was given in fractions of the box's edges, to the box's unit. */
    public void resolveFractions(int atom) {
        if (lattice == null) {
            throw lines.failure(rows.get(atom).line(), "the position is fractional, but there is no cell");
        }
        Point3d position = rows.get(atom).position();
        position.set(Cell.cartesian(lattice, new double[] {position.x, position.y, position.z}));
    }

    /** Sets the three edges, in a row, and which of them repeat. A box of no size is none. */
    public void box(double[] edges, boolean... repeats) {
        if (Arrays.stream(edges).anyMatch(component -> component != 0)) {
            lattice = edges;
            periodic = IntStream.range(0, 3)
                    .mapToObj(axis -> repeats[axis] ? "T" : "F")
                    .collect(Collectors.joining(" "));
        }
    }

    /** States the unit that the format or the file gives positions and box. Without it, distances will tell. */
    public void unit(LengthUnit stated) {
        unit = stated;
    }

    /** Adds a property. */
    public void key(String name, Object value) {
        keys.put(name, value);
    }

    /** The frame in Å, or in the unit that the options expect. */
    public IAtomContainer build(IChemObjectBuilder builder, ModelOptions options) {
        List<String> notes = new ArrayList<>();
        double scale = convert(options.lengthUnit(), notes);
        rows.sort(Comparator.comparingLong(Row::rank));
        double[] coordinates = new double[3 * rows.size()];
        for (int atom = 0; atom < rows.size(); atom++) {
            Point3d position = rows.get(atom).position();
            coordinates[3 * atom] = scale * position.x;
            coordinates[3 * atom + 1] = scale * position.y;
            coordinates[3 * atom + 2] = scale * position.z;
        }
        if (lattice != null) {
            keys.put(
                    "Lattice",
                    Arrays.stream(lattice)
                            .mapToObj(component -> Double.toString(scale * component))
                            .collect(Collectors.joining(" ")));
            keys.put("pbc", periodic);
        }
        Naming naming = name(coordinates, options);
        List<String> labels = naming.labels();
        IAtomContainer structure = Containers.of(builder, labels, coordinates);
        for (int atom = 0; atom < labels.size(); atom++) {
            int massNumber = naming.massNumber(atom);
            structure.getAtom(atom).setMassNumber(massNumber > 0 ? massNumber : null);
        }
        keys.keySet().removeIf(StandIns.KEY::equalsIgnoreCase);
        keys.forEach(structure::setProperty);
        structure.setProperty(Containers.ORIGIN, lines.origin(firstLine, frame));
        if (naming.isInferred()) {
            notes.add("the atoms are read as " + Labels.composition(labels));
        }
        if (!notes.isEmpty()) {
            structure.setProperty(Containers.NOTE, String.join("; ", notes));
        }
        return structure;
    }

    /** The factor for all lengths. A file that states a physical unit comes out right whichever the options name. */
    private double convert(@Nullable LengthUnit expected, List<String> notes) {
        if (unit == null || expected == LengthUnit.REDUCED) {
            return 1;
        }
        LengthUnit target = unit == LengthUnit.REDUCED ? unit : expected != null ? expected : LengthUnit.ANGSTROM;
        keys.put(ModelKeys.LENGTH_UNIT, target.name().toLowerCase(Locale.ROOT));
        if (target == unit) {
            return 1;
        }
        notes.add("converted from the file's " + unit.name().toLowerCase(Locale.ROOT));
        return unit.angstroms() / target.angstroms();
    }

    private Naming name(double[] coordinates, ModelOptions options) {
        try {
            LengthUnit given = options.lengthUnit() != null ? options.lengthUnit() : statedUnit();
            double scale = given == null || given == LengthUnit.REDUCED ? 1 : given.angstroms();
            Naming naming = new Naming(
                    rows.stream().map(Row::name).toList(),
                    Arrays.stream(unwrapped(coordinates))
                            .map(value -> scale * value)
                            .toArray(),
                    StandIns.parse(text(StandIns.KEY)),
                    options.elements());
            if (given != LengthUnit.REDUCED) {
                naming.requireNoHiddenMolecule();
            }
            if (unit != null && unit != LengthUnit.REDUCED && given != LengthUnit.REDUCED) {
                naming.requireNoTypeNumbers();
            }
            return naming;
        } catch (Naming.Doubt doubt) {
            throw lines.failure(rows.get(doubt.atom()).line(), String.valueOf(doubt.getMessage()));
        } catch (BadInputException failure) {
            throw new BadInputException(lines.origin(firstLine, frame) + ": " + failure.getMessage(), failure);
        }
    }

    /** A box may cut through the very bonds that tell the elements. */
    private double[] unwrapped(double[] coordinates) {
        Cell cell = FreeAtoms.cell(text("Lattice"), text("pbc"));
        return cell == null ? coordinates : cell.gather(coordinates);
    }

    private @Nullable LengthUnit statedUnit() {
        String stated = text(ModelKeys.LENGTH_UNIT);
        return Arrays.stream(LengthUnit.values())
                .filter(candidate -> candidate.name().equalsIgnoreCase(stated))
                .findFirst()
                .orElse(null);
    }

    private @Nullable String text(String key) {
        return keys.entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase(key))
                .map(entry -> entry.getValue().toString().strip())
                .findFirst()
                .orElse(null);
    }
}

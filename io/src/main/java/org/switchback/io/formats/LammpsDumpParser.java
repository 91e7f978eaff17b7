package org.switchback.io.formats;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.switchback.geometry.Cell;
import org.switchback.io.text.FrameDraft;
import org.switchback.io.text.Lines;
import org.switchback.plugin.structure.AtomName;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.plugin.units.ModelOptions;

/** Text dumps of LAMMPS, of the styles atom and custom. Atoms are put in the order of their ids. */
final class LammpsDumpParser extends Parser {
    /** The endings of the columns x, y and z: unwrapped or not, and with an s in fractions of the box. */
    private static final List<String> POSITIONS = List.of("u", "", "su", "s");

    /** In the dump's unit: the rounding of a z that is 0. */
    private static final double FLAT = 1e-5;

    /** It is written once, before the first frame. */
    private @Nullable LengthUnit unit;

    private double[] lattice = new double[9];
    private double[] corner = new double[3];
    private final boolean[] periodic = new boolean[3];

    LammpsDumpParser(Lines lines, ModelOptions options) {
        super(lines, "LAMMPS dump", options);
    }

    @Override
    @Nullable
    FrameDraft parse() throws IOException {
        List<String> row = nextRow();
        if (row == null) {
            return null;
        }
        FrameDraft draft = draft();
        int count = 0;
        for (; ; row = row(1, "ITEM: ATOMS")) {
            if (!row.get(0).equals("ITEM:") || row.size() < 2) {
                throw unexpected("a line that begins with ITEM:", String.join(" ", row));
            }
            switch (row.get(1)) {
                case "UNITS" -> unit = unit(row(1, "the name of the units").get(0));
                case "NUMBER" -> count = count(row(1, "the number of atoms").get(0));
                case "BOX" -> readBox(row);
                case "TIMESTEP", "TIME" ->
                    draft.key(
                            row.get(1).toLowerCase(Locale.ROOT),
                            row(1, "a time").get(0));
                case "ATOMS" -> {
                    readAtoms(row.subList(2, row.size()), count, draft);
                    return draft;
                }
                default -> throw unexpected("a dump of atoms", String.join(" ", row));
            }
        }
    }

    private LengthUnit unit(String style) {
        return switch (style) {
            case "lj" -> LengthUnit.REDUCED;
            case "real", "metal" -> LengthUnit.ANGSTROM;
            case "electron" -> LengthUnit.BOHR;
            case "nano" -> LengthUnit.NM;
            default -> throw unexpected("the units lj, real, metal, electron or nano", style);
        };
    }

    private void readBox(List<String> header) throws IOException {
        boolean general = header.contains("abc");
        int width = general ? 4 : header.contains("xy") ? 3 : 2;
        double[][] rows = new double[3][];
        for (int axis = 0; axis < 3; axis++) {
            rows[axis] = Arrays.copyOf(numbers(row(width, "the bounds of the box"), 0, width), 4);
        }
        lattice = new double[9];
        if (general) {
            Arrays.setAll(lattice, i -> rows[i / 3][i % 3]);
            Arrays.setAll(corner, axis -> rows[axis][3]);
        } else {
            // The bounds are those of the upright box around the tilted one.
            double xy = rows[0][2];
            double xz = rows[1][2];
            double yz = rows[2][2];
            corner = new double[] {
                rows[0][0] - Math.min(0, xy) - Math.min(0, xz), rows[1][0] - Math.min(0, yz), rows[2][0]
            };
            double alongX = rows[0][1] - rows[0][0] - Math.abs(xy) - Math.abs(xz);
            double alongY = rows[1][1] - rows[1][0] - Math.abs(yz);
            lattice = new double[] {alongX, 0, 0, xy, alongY, 0, xz, yz, rows[2][1] - rows[2][0]};
        }
        // Old files do not say, and periodic is the default of LAMMPS.
        List<String> sides =
                header.stream().filter(word -> word.matches("[pfsm]{2}")).toList();
        for (int axis = 0; axis < 3; axis++) {
            periodic[axis] = sides.size() != 3 || sides.get(axis).equals("pp");
        }
    }

    private void readAtoms(List<String> columns, int count, FrameDraft draft) throws IOException {
        String style = POSITIONS.stream()
                .filter(ending -> columns.contains("x" + ending) && columns.contains("y" + ending))
                .findFirst()
                .orElseThrow(
                        () -> unexpected("the columns x y z, or xu, xs or xsu and so on", String.join(" ", columns)));
        int[] axes = Stream.of("x", "y", "z")
                .mapToInt(axis -> columns.indexOf(axis + style))
                .toArray();
        boolean planar = true;
        for (int atom = 0; atom < count; atom++) {
            List<String> row =
                    row(columns.size(), "atom " + (atom + 1) + " of " + count + " as " + String.join(" ", columns));
            double[] position = axes[1] == axes[0] + 1 && axes[2] == axes[0] + 2
                    ? numbers(row, axes[0], 3)
                    : Arrays.stream(axes)
                            .mapToDouble(column -> column < 0 ? 0 : number(row.get(column)))
                            .toArray();
            if (style.startsWith("s")) {
                double[] within = Cell.cartesian(lattice, position);
                Arrays.setAll(position, axis -> corner[axis] + within[axis]);
            }
            planar &= Math.abs(position[2]) < FLAT;
            String id = field(row, columns, "id");
            draft.add(name(row, columns), position, id.isEmpty() ? 0 : (long) number(id));
        }
        // A simulation in two dimensions must declare z periodic, in a box as thin as it likes.
        draft.box(lattice, periodic[0], periodic[1], periodic[2] && !planar);
        if (unit != null) {
            draft.unit(unit);
        }
    }

    private AtomName name(List<String> row, List<String> columns) {
        String name = field(row, columns, "element");
        String type = field(row, columns, columns.contains("typelabel") ? "typelabel" : "type");
        String mass = unit == LengthUnit.REDUCED ? "" : field(row, columns, "mass");
        return new AtomName(name, "", type, mass.isEmpty() ? 0 : number(mass), 0);
    }

    private static String field(List<String> row, List<String> columns, String name) {
        return columns.contains(name) ? row.get(columns.indexOf(name)) : "";
    }
}

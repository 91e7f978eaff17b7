package org.switchback.io.eam;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.openscience.cdk.config.Elements;
import org.switchback.numeric.Spline;
import org.switchback.potential.TabulatedMetal;

/**
 * A file of LAMMPS's style {@code eam}: one element, whose pair energy is given by an effective charge Z(r).
 *
 * @param charge in units of the electron's
 */
record ElementTable(String element, Grid grid, Spline embedding, Spline charge, Spline density) {
    /** A hartree times a bohr in eV Å, as the format rounds them. */
    private static final double COULOMB = 27.2 * 0.529;

    /** Such a file has its grid on line 3 and values on line 4, where the other styles name their elements. */
    static boolean matches(TableText text) {
        String[] fourth = text.wordsOn(4);
        return Arrays.stream(fourth).limit(2).allMatch(TableText::isNumber)
                && text.wordsOn(3).length > 0
                && TableText.isNumber(text.wordsOn(3)[0]);
    }

    static ElementTable read(TableText text) {
        text.skipTo(2);
        String number = text.nextLine("the atomic number")[0];
        Elements element = Elements.ofNumber((int) text.number(number, "the atomic number"));
        if (element == Elements.Unknown) {
            throw text.unexpected("an atomic number", number);
        }
        Grid grid = Grid.read(text);
        String symbol = element.symbol();
        ElementTable table = new ElementTable(
                symbol,
                grid,
                grid.embedding(text, symbol),
                grid.radial(text, "the charge of " + symbol),
                grid.radial(text, "the density of " + symbol));
        if (text.hasMoreLines()) {
            throw text.failure("more values follow than Nrho and Nr call for");
        }
        return table;
    }

    /** Unlike atoms repel by the product of their charges. */
    static TabulatedMetal join(List<ElementTable> tables) {
        int count = tables.size();
        double cutoff =
                tables.stream().mapToDouble(table -> table.grid.cutoff()).max().orElseThrow();
        Grid finest = tables.stream()
                .map(ElementTable::grid)
                .min(Comparator.comparingDouble(Grid::distanceStep))
                .orElseThrow();
        double reach = tables.stream().mapToDouble(ElementTable::reach).max().orElseThrow();
        // Files on very unlike grids must not make the joint one huge.
        double step = Math.max(finest.distanceStep(), 0.25 * reach / finest.distances());
        int points = (int) Math.round(reach / step) + 1;
        Spline[][] densities = new Spline[count][count];
        Spline[][] pairs = new Spline[count][count];
        for (int i = 0; i < count; i++) {
            ElementTable own = tables.get(i);
            Arrays.fill(densities[i], sample(r -> own.at(own.density, r), points, step));
            for (int j = 0; j <= i; j++) {
                ElementTable other = tables.get(j);
                pairs[i][j] = sample(r -> COULOMB * own.at(own.charge, r) * other.at(other.charge, r), points, step);
                pairs[j][i] = pairs[i][j];
            }
        }
        return new TabulatedMetal(
                tables.stream().map(ElementTable::element).toList(),
                cutoff,
                tables.stream().map(ElementTable::embedding).toArray(Spline[]::new),
                densities,
                pairs);
    }

    private double reach() {
        return (grid.distances() - 1) * grid.distanceStep();
    }

    /** Past its end a function keeps its last value, as in LAMMPS. */
    private double at(Spline function, double distance) {
        return function.value(Math.min(distance, reach()));
    }

    private static Spline sample(DoubleUnaryOperator function, int points, double step) {
        return new Spline(
                IntStream.range(0, points)
                        .mapToDouble(i -> function.applyAsDouble(i * step))
                        .toArray(),
                step);
    }
}

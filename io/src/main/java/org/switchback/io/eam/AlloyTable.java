package org.switchback.io.eam;

import java.util.List;
import java.util.Set;
import org.switchback.numeric.Spline;
import org.switchback.potential.TabulatedMetal;

/**
 * Files of LAMMPS's styles {@code eam/alloy} and {@code eam/fs}. They differ only in that the first gives each element
 * one density, and the second one for each host. So the style is told from what follows the first density.
 */
final class AlloyTable {
    private static final int MOST_ELEMENTS = 30;

    private AlloyTable() {}

    static TabulatedMetal read(TableText text) {
        text.skipTo(4);
        List<String> elements = elements(text);
        int count = elements.size();
        Grid grid = Grid.read(text);
        boolean byHost = count > 1 && hasDensitiesByHost(text, grid);
        Spline[] embeddings = new Spline[count];
        Spline[][] densities = new Spline[count][count];
        for (int source = 0; source < count; source++) {
            String element = elements.get(source);
            String[] header = text.nextLine("the atomic number and mass of " + element);
            if (!isHeader(header)) {
                throw text.unexpected("the atomic number and mass of " + element, String.join(" ", header));
            }
            embeddings[source] = grid.embedding(text, element);
            for (int host = 0; host < count; host++) {
                densities[source][host] =
                        byHost || host == 0 ? grid.radial(text, "the density of " + element) : densities[source][0];
            }
        }
        Spline[][] pairs = new Spline[count][count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j <= i; j++) {
                pairs[i][j] = grid.radial(text, "the pair " + elements.get(i) + "-" + elements.get(j));
                pairs[j][i] = pairs[i][j];
            }
        }
        if (text.hasMoreLines()) {
            throw text.failure(
                    "more follows than an eam/alloy or eam/fs table holds; styles such as adp and eam/cd are not read");
        }
        return new TabulatedMetal(elements, grid.cutoff(), embeddings, densities, pairs);
    }

    private static List<String> elements(TableText text) {
        String[] words = text.nextLine("the line that counts and names the elements");
        List<String> names = List.of(words).subList(1, words.length);
        if (!words[0].equals(Integer.toString(names.size()))
                || names.isEmpty()
                || names.size() > MOST_ELEMENTS
                || Set.copyOf(names).size() < names.size()) {
            throw text.unexpected(
                    "an eam, eam/alloy or eam/fs table, which here counts and names its elements",
                    String.join(" ", words));
        }
        return names;
    }

    private static boolean hasDensitiesByHost(TableText text, Grid grid) {
        int start = text.line() + 1;
        text.nextLine("the first element");
        text.values(grid.densities() + grid.distances(), "the first element");
        boolean byHost = !isHeader(text.nextLine("the second element"));
        text.skipTo(start);
        return byHost;
    }

    /** An atomic number and a mass, and mostly a lattice constant and the lattice's name. */
    private static boolean isHeader(String[] words) {
        return words.length >= 2
                && words[0].matches("\\d{1,3}(\\.0*)?")
                && TableText.isNumber(words[1])
                && (!TableText.isNumber(words[words.length - 1])
                        || (words.length <= 4 && words[0].matches("[1-9]\\d*")));
    }
}

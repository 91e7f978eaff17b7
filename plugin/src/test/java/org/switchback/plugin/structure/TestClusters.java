package org.switchback.plugin.structure;

import java.util.Arrays;
import java.util.List;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.silent.SilentChemObjectBuilder;

/** Shapes whose energies and symmetries have closed forms. */
public final class TestClusters {
    public static final double WELL = Math.pow(2, 1.0 / 6);
    public static final double ARGON_SIGMA = 3.405;

    private TestClusters() {}

    /** The names are separated by spaces, and are resolved as a file's would be. */
    public static IAtomContainer of(String names, double... coordinates) {
        List<String> labels = Labels.resolve(List.of(names.split(" ", -1)), coordinates);
        return Containers.of(SilentChemObjectBuilder.getInstance(), labels, coordinates);
    }

    public static IAtomContainer pair(String names, double distance) {
        return of(names, 0, 0, 0, distance, 0, 0);
    }

    public static IAtomContainer tetrahedron(String names, double edge) {
        double[] corners = {1, 1, 1, 1, -1, -1, -1, 1, -1, -1, -1, 1};
        return of(
                names, Arrays.stream(corners).map(x -> x * edge / Math.sqrt(8)).toArray());
    }

    /** Two equilateral triangles on one edge: close to the only saddle of four atoms. */
    public static IAtomContainer rhombus(String names, double edge) {
        double height = edge * Math.sqrt(3) / 2;
        return of(names, -edge / 2, 0, 0, edge / 2, 0, 0, 0, height, 0, 0, -height, 0);
    }

    public static IAtomContainer water() {
        return of("O H H", 0, 0, 0, 0.757, 0.586, 0, -0.757, 0.586, 0);
    }
}

package org.switchback.explore.lowest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.numeric.Vectors;

/** The endless packings of equal spheres from which large clusters are cut. Neighbours are about 1 apart. */
enum Crystal {
    /** Twenty tetrahedra of fcc around a point. */
    ICOSAHEDRAL,
    /** The same without the atom at that point, which is the most squeezed. */
    HOLLOW_ICOSAHEDRAL,
    /** Five wedges of fcc around the z axis. */
    DECAHEDRAL,
    /** Close-packed layers: fcc, with twin planes drawn by lot. */
    LAYERED,
    /** One such layer. */
    TRIANGULAR;

    /** An icosahedron's edges are 5 % longer than its spokes, and the two share the strain. */
    private static final double SPOKE = 0.96;

    /** Twin planes lie among the innermost five layers, where each has this chance to be one. */
    private static final double TWIN_CHANCE = 0.2;

    private static final int OUTERMOST_TWIN = 2;

    private static final double ROW_SPACING = Math.sqrt(0.75);
    private static final double LAYER_SPACING = Math.sqrt(2.0 / 3);
    private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

    /** Every site within the radius of the origin, once. */
    List<double[]> sites(double radius, UniformRandomProvider random) {
        List<double[]> sites = new ArrayList<>();
        // No packing here has planes nearer than 0.7.
        int reach = (int) (radius / 0.7) + 1;
        switch (this) {
            case ICOSAHEDRAL, HOLLOW_ICOSAHEDRAL -> addShells(reach, sites);
            case DECAHEDRAL -> addColumns(reach, sites);
            case LAYERED -> addLayers(reach, random, sites);
            case TRIANGULAR -> addLayer(reach, 0, 0, sites);
        }
        if (this == ICOSAHEDRAL) {
            sites.add(new double[3]);
        }
        sites.removeIf(site -> Vectors.norm(site) > radius);
        return sites;
    }

    /** The sites along each spoke, between each two that are neighbours, and among each three. */
    private static void addShells(int shells, List<double[]> sites) {
        double[][] spokes = new double[12][3];
        for (int corner = 0; corner < spokes.length; corner++) {
            spokes[corner][corner % 3] = corner % 2 == 0 ? 1 : -1;
            spokes[corner][(corner + 1) % 3] = corner < 6 ? GOLDEN_RATIO : -GOLDEN_RATIO;
            Vectors.scale(spokes[corner], SPOKE / Vectors.norm(spokes[corner]));
        }
        for (int a = 0; a < spokes.length; a++) {
            addSums(new double[3], shells, sites, spokes[a]);
            for (int b = 0; b < a; b++) {
                if (Vectors.dot(spokes[a], spokes[b]) > 0) {
                    addSums(new double[3], shells, sites, spokes[a], spokes[b]);
                    for (int c = 0; c < b; c++) {
                        if (Vectors.dot(spokes[a], spokes[c]) > 0 && Vectors.dot(spokes[b], spokes[c]) > 0) {
                            addSums(new double[3], shells, sites, spokes[a], spokes[b], spokes[c]);
                        }
                    }
                }
            }
        }
    }

    /** Every point that takes each of the steps once or more, and no more than {@code most} steps in all. */
    private static void addSums(double[] from, int most, List<double[]> sites, double[]... steps) {
        for (int count = 1; count <= most; count++) {
            double[] site = new double[3];
            Vectors.combine(1, from, count, steps[0], site);
            if (steps.length == 1) {
                sites.add(site);
            } else {
                addSums(site, most - count, sites, Arrays.copyOfRange(steps, 1, steps.length));
            }
        }
    }

    /** Seen along the axis, columns form pentagonal rings, each half a bond higher than the last. */
    private static void addColumns(int reach, List<double[]> sites) {
        List<double[]> feet = new ArrayList<>(List.of(new double[3]));
        for (int wedge = 0; wedge < 5; wedge++) {
            addSums(new double[3], reach, feet, rib(wedge));
            addSums(new double[3], reach, feet, rib(wedge), rib(wedge + 1));
        }
        for (double[] foot : feet) {
            for (int height = -reach; height <= reach; height++) {
                sites.add(new double[] {foot[0], foot[1], foot[2] % 1 + height});
            }
        }
    }

    private static double[] rib(int wedge) {
        double angle = 2 * Math.PI * wedge / 5;
        return new double[] {ROW_SPACING * StrictMath.cos(angle), ROW_SPACING * StrictMath.sin(angle), 0.5};
    }

    private static void addLayers(int reach, UniformRandomProvider random, List<double[]> sites) {
        for (int layer = -reach, stacking = 0, sense = 1; layer <= reach; layer++) {
            addLayer(reach, layer, stacking, sites);
            if (Math.abs(layer) <= OUTERMOST_TWIN && random.nextDouble() < TWIN_CHANCE) {
                sense = -sense;
            }
            stacking = Math.floorMod(stacking + sense, 3);
        }
    }

    /** The stacking is 0, 1 or 2 for the positions A, B and C. */
    private static void addLayer(int reach, int layer, int stacking, List<double[]> sites) {
        for (int row = -reach - 1; row <= reach; row++) {
            for (int place = -reach; place <= reach; place++) {
                sites.add(new double[] {
                    place + 0.5 * (row & 1), ROW_SPACING * (row + 2.0 * stacking / 3), LAYER_SPACING * layer
                });
            }
        }
    }
}

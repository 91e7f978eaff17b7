package org.switchback.explore.lowest;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.geometry.Axes;
import org.switchback.numeric.Vectors;
import org.switchback.potential.ClusterModel;

/** Cuts a ball out of a {@link Crystal} and anneals its shape on the crystal's sites, which gives it facets. */
final class Carving {
    // Lengths are in bonds.

    /** Decahedra count twice, as they have the most rival shapes. */
    private static final List<Crystal> SPATIAL = List.of(
            Crystal.ICOSAHEDRAL, Crystal.HOLLOW_ICOSAHEDRAL, Crystal.DECAHEDRAL, Crystal.DECAHEDRAL, Crystal.LAYERED);

    /** Times the cube root of N, or the square root in a plane: the radius of a close-packed ball. */
    private static final double RADIUS = 0.55;

    /** The sites reach this far beyond the ball, which leaves room for corners. */
    private static final double MARGIN = 1.5;

    /** The ball's centre lies up to this far from the crystal's. */
    private static final double OFF_CENTRE = 1.2;

    /** Steps of annealing for each atom, and more for each pair: whole facets must move, and large ones are slow. */
    private static final double STEPS_PER_ATOM = 3;

    private static final double STEPS_PER_SQUARED_ATOM = 0.02;

    /** Enough to roughen the facets. */
    private static final double NOISE = 4 * Lattice.CONTACT;

    private final ClusterModel model;
    private final Lattice lattice;
    private final Occupation occupation;

    Carving(ClusterModel model) {
        this.model = model;
        this.lattice = new Lattice(model);
        this.occupation = new Occupation(lattice);
    }

    /** @param order the atoms, from those to put innermost to those to put outermost */
    double[] carve(int[] order, UniformRandomProvider random) {
        Crystal crystal = model.dimension() == 2 ? Crystal.TRIANGULAR : SPATIAL.get(random.nextInt(SPATIAL.size()));
        double[] centre = new double[3];
        Axes.unit(centre, model.dimension(), random);
        Vectors.scale(centre, OFF_CENTRE * random.nextDouble());
        double radius = RADIUS * StrictMath.pow(model.atoms(), 1.0 / model.dimension()) + MARGIN;
        List<double[]> sites = crystal.sites(radius + OFF_CENTRE, random);
        sites.forEach(site -> Vectors.addScaled(site, -1, centre));
        sites.removeIf(site -> Vectors.norm(site) > radius);
        sites.sort(Comparator.comparingDouble(Vectors::norm));

        // All sites are for one species, and the cluster is scaled to the typical bond afterwards.
        double length = model.bond(0, 0).length();
        lattice.clear(0);
        for (double[] site : sites) {
            lattice.addVacancy(length * site[0], length * site[1], length * site[2]);
        }
        occupation.begin(0, model.atoms(), 0);
        occupation.anneal(
                (int) ((STEPS_PER_ATOM + STEPS_PER_SQUARED_ATOM * model.atoms()) * model.atoms()), NOISE, random);

        int[] held = new int[model.atoms()];
        Arrays.setAll(held, occupation::site);
        Arrays.sort(held);
        double[] position = new double[model.size()];
        for (int rank = 0; rank < held.length; rank++) {
            lattice.place(held[rank], position, order[rank]);
        }
        Vectors.scale(position, model.scale().length() / length);
        return position;
    }
}

package org.switchback.explore.lowest;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.geometry.Axes;
import org.switchback.geometry.Hollows;
import org.switchback.geometry.Neighbours;
import org.switchback.potential.ClusterModel;

/**
 * Dynamic lattice search: the atoms of one species are dealt afresh among their own places and the hollows of the
 * surface. Peeling some off first uncovers the hollows beneath them, so that a whole layer can change its stacking.
 */
public final class LatticeMove implements Move {
    /** Half the moves peel; the others only tidy the surface as it is. */
    private static final double PEELING_SHARE = 0.5;

    // Each move draws its own values up to these limits, so that some are timid and some bold.

    /** As a share of the atoms: about the outer layer of one side. */
    private static final double MOST_PEELED = 0.4;

    /** The preference for peeling one side, in contacts per bond length. It lets the cluster shift about its core. */
    private static final double MAX_TILT = 2;

    /** Enough to lift an atom out of an edge. */
    private static final double MAX_NOISE = 4 * Lattice.CONTACT;

    /** At this, the search takes about as long as the quench that follows. */
    private static final double STEPS_PER_ATOM = 2;

    /** The species to move is that of a loose atom, so mostly the one at the surface. */
    private static final double RELUCTANCE = 2;

    private final ClusterModel model;
    private final Lattice lattice;
    private final Hollows hollows;
    private final Occupation occupation;
    private final Neighbours neighbours;
    private final boolean[] everyAtom;
    private final boolean[] core;
    private final double[] hold;
    private final double[] direction = new double[3];

    public LatticeMove(ClusterModel model) {
        this.model = model;
        this.lattice = new Lattice(model);
        this.hollows = new Hollows(model.contacts(), lattice::offerVacancy);
        this.occupation = new Occupation(lattice);
        this.neighbours = new Neighbours(model.contacts());
        this.everyAtom = new boolean[model.atoms()];
        this.core = new boolean[model.atoms()];
        this.hold = new double[model.atoms()];
        Arrays.fill(everyAtom, true);
    }

    @Override
    public boolean apply(double[] position, UniformRandomProvider random) {
        neighbours.measure(position, everyAtom);
        int probe = neighbours.looseAtom(RELUCTANCE, random);
        Arrays.fill(core, true);
        boolean peeling = random.nextDouble() < PEELING_SHARE;
        if (peeling) {
            peel(position, probe, random);
        }
        int fixed = addSites(position, core, probe);
        int kept = lattice.size() - fixed;
        for (int atom = 0; atom < core.length; atom++) {
            if (!core[atom]) {
                lattice.addSiteOf(position, atom);
            }
        }
        int movable = lattice.size() - fixed;
        hollows.find(position, everyAtom, probe);
        if (peeling) {
            hollows.find(position, core, probe);
        }
        begin(fixed, kept, movable);
        double noise = MAX_NOISE * random.nextDouble();
        occupation.grow(movable, 0.5 * noise, random);
        int steps = 1 + (int) (STEPS_PER_ATOM * model.atoms() * random.nextDouble());
        if (occupation.held() < movable || !occupation.anneal(steps, noise, random)) {
            return false;
        }
        place(position, core, probe);
        return true;
    }

    /** Puts the absent atoms into the best hollows, layer by layer. False if there were too few. */
    boolean complete(double[] position, boolean[] present, UniformRandomProvider random) {
        for (int probe = 0; probe < present.length; probe++) {
            while (!present[probe]) {
                int fixed = addSites(position, present, probe);
                int kept = lattice.size() - fixed;
                hollows.find(position, present, probe);
                begin(fixed, kept, 0);
                int wanted = 0;
                for (int atom = 0; atom < present.length; atom++) {
                    wanted += model.species(atom) == model.species(probe) ? 1 : 0;
                }
                occupation.grow(wanted, Lattice.CONTACT, random);
                if (occupation.held() == kept) {
                    return false;
                }
                place(position, present, probe);
            }
        }
        return true;
    }

    /** Takes loosely held atoms of the probe's species out of the core, more of them on one side. */
    private void peel(double[] position, int probe, UniformRandomProvider random) {
        Axes.inBall(direction, model.dimension(), random);
        int movable = 0;
        for (int atom = 0; atom < hold.length; atom++) {
            double tilt = MAX_TILT
                    * Axes.height(position, atom, direction)
                    / model.scale().length();
            boolean like = model.species(atom) == model.species(probe);
            hold[atom] = like ? neighbours.contacts(atom) + tilt + random.nextDouble() : Double.POSITIVE_INFINITY;
            movable += like ? 1 : 0;
        }
        for (int count = (int) (MOST_PEELED * movable * random.nextDouble()); count >= 0; count--) {
            int loosest = 0;
            for (int atom = 1; atom < hold.length; atom++) {
                loosest = hold[atom] < hold[loosest] ? atom : loosest;
            }
            core[loosest] = false;
            hold[loosest] = Double.POSITIVE_INFINITY;
        }
    }

    /** Starts the lattice with the atoms present, those of other species first, and returns how many those are. */
    private int addSites(double[] position, boolean[] present, int probe) {
        lattice.clear(probe);
        for (int atom = 0; atom < present.length; atom++) {
            if (present[atom] && model.species(atom) != model.species(probe)) {
                lattice.addSiteOf(position, atom);
            }
        }
        int fixed = lattice.size();
        for (int atom = 0; atom < present.length; atom++) {
            if (present[atom] && model.species(atom) == model.species(probe)) {
                lattice.addSiteOf(position, atom);
            }
        }
        return fixed;
    }

    private void begin(int fixed, int filled, int originals) {
        for (int site = 0; site < fixed; site++) {
            lattice.fill(site);
        }
        occupation.begin(fixed, filled, originals);
    }

    private void place(double[] position, boolean[] present, int probe) {
        for (int atom = 0, slot = 0; atom < present.length; atom++) {
            if (model.species(atom) == model.species(probe)) {
                present[atom] = slot < occupation.held();
                if (present[atom]) {
                    lattice.place(occupation.site(slot++), position, atom);
                }
            }
        }
    }
}

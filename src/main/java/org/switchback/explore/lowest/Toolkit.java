package org.switchback.explore.lowest;

import org.switchback.explore.Workbench;

/** One thread's work space for the legs of the lowest goal. */
final class Toolkit {
    final LatticeMove lattice;
    final Repertoire repertoire;
    final Repertoire roaming;
    final FreshStart freshStart;
    final Quencher quencher;
    final Ordering ordering;
    final double[] trial;

    Toolkit(Workbench bench) {
        lattice = new LatticeMove(bench.model());
        SymmetryMove symmetry = new SymmetryMove(bench.model(), lattice);
        repertoire = Repertoire.ofClimbers(bench, lattice, symmetry);
        roaming = Repertoire.ofRoamers(bench.model(), lattice, symmetry);
        freshStart = new FreshStart(bench, lattice);
        quencher = new Quencher(bench);
        ordering = new Ordering(bench);
        trial = new double[bench.model().size()];
    }
}

package org.switchback.explore.lowest;

import org.switchback.explore.Workbench;

/** One thread's work space for the legs of the lowest goal. */
final class Toolkit {
    final LatticeMove lattice;
    final Repertoire repertoire;
    final FreshStart freshStart;
    final Quencher quencher;
    final Ordering ordering;
    final double[] trial;

    Toolkit(Workbench bench) {
        lattice = new LatticeMove(bench.model());
        repertoire = new Repertoire(bench, lattice);
        freshStart = new FreshStart(bench, lattice);
        quencher = new Quencher(bench);
        ordering = new Ordering(bench);
        trial = new double[bench.model().size()];
    }
}

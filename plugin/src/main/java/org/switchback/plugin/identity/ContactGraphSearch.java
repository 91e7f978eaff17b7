package org.switchback.plugin.identity;

import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.isomorphism.AtomMatcher;
import org.openscience.cdk.isomorphism.BondMatcher;
import org.openscience.cdk.isomorphism.VentoFoggia;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.switchback.geometry.Contacts;
import org.switchback.geometry.Overlay;
import org.switchback.geometry.PairingSearch;
import org.switchback.geometry.Shape;
import org.switchback.geometry.Tolerances;

/**
 * Takes atom mappings from CDK's isomorphism of two contact graphs, and aligns each. It needs no guess at the rotation,
 * but its failure proves nothing: a pair at the cut-off gives one structure two graphs.
 */
enum ContactGraphSearch implements PairingSearch {
    INSTANCE;

    /** A graph has few automorphisms that its geometry lacks, unless it is so sparse that it has millions. */
    private static final int MAX_MAPPINGS = 8;

    /** Times N²: a mapping takes N² comparisons of atoms, or a few times that with ordinary backtracking. */
    private static final int COMPARISONS = 16;

    /** Building and matching a graph take N² steps, which beyond this cost more than they can save. */
    private static final int MAX_ATOMS = 500;

    @Override
    public boolean find(
            Shape from, Shape to, Overlay overlay, Contacts contacts, Tolerances tolerances, boolean allowMirror) {
        if (from.size() > MAX_ATOMS) {
            return false;
        }
        IAtomContainer query = graph(from, contacts);
        IAtomContainer target = graph(to, contacts);
        if (query.getBondCount() != target.getBondCount()) {
            return false;
        }
        AtomMatcher alike = new AlikeAtoms(from, to, tolerances.single());
        for (int[] mapping : VentoFoggia.findIdentical(query, alike, BondMatcher.forAny())
                .matchAll(target)
                .limit(MAX_MAPPINGS)) {
            if (overlay.tryPairing(mapping, false, tolerances.rmsd())
                    || (allowMirror && overlay.tryPairing(mapping, true, tolerances.rmsd()))) {
                return true;
            }
        }
        return false;
    }

    /** Atoms are numbered by rank. */
    private static IAtomContainer graph(Shape shape, Contacts contacts) {
        IAtomContainer graph = SilentChemObjectBuilder.getInstance().newAtomContainer();
        for (int rank = 0; rank < shape.size(); rank++) {
            graph.newAtom();
            for (int other = 0; other < rank; other++) {
                if (shape.distance(rank, other)
                        < Contacts.RANGE * contacts.length(shape.atom(rank), shape.atom(other))) {
                    graph.newBond(graph.getAtom(other), graph.getAtom(rank), IBond.Order.SINGLE);
                }
            }
        }
        return graph;
    }

    /** Matches like atoms at like radii; after its allowance it matches none, which ends CDK's backtracking. */
    private static final class AlikeAtoms extends AtomMatcher {
        private final Shape from;
        private final Shape to;
        private final double radialReach;
        private long allowance;

        AlikeAtoms(Shape from, Shape to, double radialReach) {
            this.from = from;
            this.to = to;
            this.radialReach = radialReach;
            allowance = (long) COMPARISONS * from.size() * from.size();
        }

        @Override
        public boolean matches(IAtom query, IAtom target) {
            int one = query.getIndex();
            int other = target.getIndex();
            return allowance-- > 0
                    && query.getBondCount() == target.getBondCount()
                    && from.species(one) == to.species(other)
                    && Math.abs(from.radius(one) - to.radius(other)) <= radialReach;
        }
    }
}

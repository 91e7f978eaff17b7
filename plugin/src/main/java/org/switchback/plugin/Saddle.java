package org.switchback.plugin;

import java.util.List;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IReaction;
import org.openscience.cdk.silent.Mapping;
import org.openscience.cdk.silent.Reaction;
import org.switchback.explore.SaddleEnds;
import org.switchback.explore.SaddleEntry;
import org.switchback.geometry.Alignment;
import org.switchback.network.EndRecovery;

/** A transition state: a saddle of index 1, with the minima at the two ends of its steepest-descent path. */
public final class Saddle extends StationaryStructure {
    private final SaddleEntry entry;

    Saddle(Landscape landscape, SaddleEntry entry) {
        super(landscape, entry);
        this.entry = entry;
    }

    /** The minimum reached by descending against the unstable mode. */
    public Minimum minimumA() {
        return landscape.minimum(entry.minimumA());
    }

    /** The minimum reached by descending along the unstable mode. It may be the same as the other. */
    public Minimum minimumB() {
        return landscape.minimum(entry.minimumB());
    }

    /** The height above {@link #minimumA()}, in reduced units. */
    public double barrierA() {
        return energy() - minimumA().energy();
    }

    /** The height above {@link #minimumB()}, in reduced units. */
    public double barrierB() {
        return energy() - minimumB().energy();
    }

    /** The Hessian's one negative eigenvalue, in reduced units. */
    public double eigenvalue() {
        return entry.point().eigenvalue();
    }

    /** A copy of its unit eigenvector, as x, y and z for each atom of the structure, good to single precision. */
    public double[] unstableMode() {
        return entry.point().mode();
    }

    /**
     * A new reaction with minimum A as its reactant, this saddle as its agent and minimum B as its product, in Å. The
     * properties {@code barrier_a} and {@code barrier_b} are in reduced units. Each structure keeps its own orientation
     * and numbering. The reaction's mappings, and each atom's map index in all three, say which atom becomes which.
     */
    public IReaction reaction() {
        IReaction reaction = new Reaction();
        reaction.setID(name());
        reaction.setDirection(IReaction.Direction.BIDIRECTIONAL);
        reaction.addReactant(minimumA().structure());
        reaction.addAgent(structure());
        reaction.addProduct(minimumB().structure());
        SaddleEnds ends = EndRecovery.endsOf(landscape.data().catalogue(), entry);
        if (ends != null) {
            mapAtoms(reaction, ends.end(-1), ends.end(1));
        }
        reaction.setProperty("id", id());
        reaction.setProperty("barrier_a", barrierA());
        reaction.setProperty("barrier_b", barrierB());
        return reaction;
    }

    private static void mapAtoms(IReaction reaction, Alignment endA, Alignment endB) {
        for (int atom = 0; atom < endA.atoms(); atom++) {
            IAtom before = reaction.getReactants().getAtomContainer(0).getAtom(endA.candidateAtom(atom));
            IAtom after = reaction.getProducts().getAtomContainer(0).getAtom(endB.candidateAtom(atom));
            for (IAtom same :
                    List.of(before, reaction.getAgents().getAtomContainer(0).getAtom(atom), after)) {
                same.setMapIdx(atom + 1);
            }
            reaction.addMapping(new Mapping(before, after));
        }
    }
}

package org.switchback.plugin;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.openscience.cdk.graph.ConnectivityChecker;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IChemObject;
import org.openscience.cdk.interfaces.IReaction;
import org.openscience.cdk.silent.Mapping;
import org.openscience.cdk.silent.Reaction;
import org.switchback.explore.SaddleEnds;
import org.switchback.explore.SaddleEntry;
import org.switchback.geometry.Alignment;
import org.switchback.network.EndRecovery;
import org.switchback.plugin.chemistry.Transformation;
import org.switchback.plugin.run.EntryKeys;

/**
 * A transition state: a saddle of index 1, with the minima at the two ends of its steepest-descent path. With a
 * calculator, one end may be {@linkplain #leadsToFragments fragments} instead.
 */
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

    /** The minimum reached by descending along the unstable mode. It may be the same as the other.
     *
     * @throws IllegalStateException if this side {@link #leadsToFragments}
     */
    public Minimum minimumB() {
        if (leadsToFragments()) {
            throw new IllegalStateException(
                    name() + " leads to fragments, and has no minimum B; ask leadsToFragments() first");
        }
        return landscape.minimum(entry.minimumB());
    }

    /** The height above {@link #minimumA()}, in reduced units. */
    public double barrierA() {
        return energy() - minimumA().energy();
    }

    /** The height above {@link #minimumB()}, in reduced units; NaN if that side {@link #leadsToFragments}. */
    public double barrierB() {
        return leadsToFragments() ? Double.NaN : energy() - minimumB().energy();
    }

    /** Whether side B is no minimum but separate pieces, such as H₂ and CO. Only a calculator's saddles can be so. */
    public boolean leadsToFragments() {
        return entry.leadsToFragments();
    }

    /** The SMILES of side B, whether that is a minimum or fragments. Empty as for {@link Minimum#smiles()}. */
    public Optional<String> productSmiles() {
        return transformation().map(Transformation::smilesAfter).filter(text -> !text.isEmpty());
    }

    /** From side A to side B, with every atom mapped to its number from 1. Empty as for {@link Minimum#smiles()}. */
    public Optional<String> reactionSmiles() {
        return transformation().map(Transformation::reactionSmiles).filter(text -> !text.isEmpty());
    }

    /** The bonds that side A has and side B lacks, such as {@code C1-H3}, with the atoms' numbers from 1. */
    public List<String> bondsBroken() {
        return transformation()
                .map(change -> Transformation.names(change.broken()))
                .orElse(List.of());
    }

    /** The bonds that side B has and side A lacks. Like those broken, there are none without a calculator. */
    public List<String> bondsMade() {
        return transformation()
                .map(change -> Transformation.names(change.made()))
                .orElse(List.of());
    }

    private Optional<Transformation> transformation() {
        return Optional.ofNullable(Transformation.of(landscape.model(), entry));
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
     *
     * <p>With a calculator all three have their bonds, and the saddle's orientation and numbering. Bonds that are made
     * or broken are flagged as {@link IChemObject#REACTIVE_CENTER}, and the keys of the saddle's chemistry are the
     * reaction's too. Fragments are one product each, of a reaction that runs forward only and has no
     * {@code barrier_b}.
     */
    public IReaction reaction() {
        IReaction reaction = new Reaction();
        reaction.setID(name());
        reaction.setDirection(leadsToFragments() ? IReaction.Direction.FORWARD : IReaction.Direction.BIDIRECTIONAL);
        reaction.addAgent(structure());
        transformation().ifPresentOrElse(change -> addMolecules(reaction, change), () -> addMinima(reaction));
        reaction.setProperty("id", id());
        reaction.setProperty("barrier_a", barrierA());
        if (!leadsToFragments()) {
            reaction.setProperty("barrier_b", barrierB());
        }
        return reaction;
    }

    private void addMinima(IReaction reaction) {
        reaction.addReactant(minimumA().structure());
        reaction.addProduct(minimumB().structure());
        SaddleEnds ends = EndRecovery.endsOf(landscape.data().catalogue(), entry);
        if (ends != null) {
            mapAtoms(reaction, ends.end(-1), ends.end(1));
        }
    }

    private void addMolecules(IReaction reaction, Transformation change) {
        reaction.addProperties(new LinkedHashMap<>(new EntryKeys(landscape.model()).chemical(entry)));
        Stream.concat(change.broken().stream(), change.made().stream())
                .forEach(bond -> bond.set(IChemObject.REACTIVE_CENTER));
        reaction.addReactant(titled(change.before(), minimumA(), change.smilesBefore()));
        if (leadsToFragments()) {
            ConnectivityChecker.partitionIntoMolecules(change.after()).forEach(reaction::addProduct);
        } else {
            reaction.addProduct(titled(change.after(), minimumB(), change.smilesAfter()));
        }
        for (IAtomContainer product : reaction.getProducts()) {
            for (IAtom after : product.atoms()) {
                int atom = after.getMapIdx() - 1;
                reaction.getAgents().getAtomContainer(0).getAtom(atom).setMapIdx(atom + 1);
                reaction.addMapping(new Mapping(change.before().getAtom(atom), after));
            }
        }
    }

    /** The end of a path may be the mirror image of the catalogued minimum, and so has a SMILES of its own. */
    private static IAtomContainer titled(IAtomContainer end, Minimum minimum, String smiles) {
        end.setID(minimum.name());
        end.addProperties(minimum.structure().getProperties());
        if (!smiles.isEmpty()) {
            end.setProperty("smiles", smiles);
        }
        return end;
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

package org.switchback.io.export;

import java.io.IOException;
import java.io.Writer;
import org.openscience.cdk.CDKConstants;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IReaction;
import org.openscience.cdk.interfaces.IReactionSet;
import org.openscience.cdk.io.MDLRXNWriter;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.switchback.BadInputException;
import org.switchback.plugin.Saddle;

/** MDL reactions through CDK, parted by {@code $$$$} as it and Open Babel read them. */
final class RxnExporter implements Exporter.Text {
    /** The counts of V2000 have three digits, and its reaction files have no larger form in CDK. */
    private static final int MOST_ATOMS_OR_BONDS = 999;

    @Override
    public Content content() {
        return Content.SADDLES;
    }

    @Override
    public void write(Selection selection, Writer out) throws IOException {
        IReactionSet reactions = SilentChemObjectBuilder.getInstance().newInstance(IReactionSet.class);
        for (Saddle saddle : selection.saddles()) {
            IReaction reaction = saddle.reaction();
            // Few programs read agents, and the saddle's own structure is in the SD file.
            reaction.getAgents().removeAllAtomContainers();
            reaction.setProperty(CDKConstants.TITLE, reaction.getID());
            IAtomContainer reactant = reaction.getReactants().getAtomContainer(0);
            if (Math.max(reactant.getAtomCount(), reactant.getBondCount()) > MOST_ATOMS_OR_BONDS) {
                throw new BadInputException("rxn holds at most " + MOST_ATOMS_OR_BONDS + " atoms and bonds; take sdf");
            }
            reactions.addReaction(reaction);
        }
        try (MDLRXNWriter records = new MDLRXNWriter(out)) {
            records.write(reactions);
        } catch (CDKException failure) {
            throw new IOException("cannot write the reactions: " + failure.getMessage(), failure);
        }
    }
}

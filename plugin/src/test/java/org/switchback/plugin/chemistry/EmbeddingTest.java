package org.switchback.plugin.chemistry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openscience.cdk.aromaticity.Aromaticity;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.graph.ConnectivityChecker;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.isomorphism.Pattern;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmilesParser;
import org.openscience.cdk.tools.manipulator.AtomContainerManipulator;
import org.switchback.BadInputException;
import org.switchback.plugin.structure.Containers;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.Morse;

/** From SMILES to coordinates and back. CDK's matcher, which respects stereochemistry, judges the result. */
class EmbeddingTest {
    private static IAtomContainer parsed(String smiles) throws CDKException {
        IAtomContainer molecule = new SmilesParser(SilentChemObjectBuilder.getInstance()).parseSmiles(smiles);
        Cycles.markRingAtomsAndBonds(molecule);
        Aromaticity.apply(Aromaticity.Model.Daylight, molecule);
        return molecule;
    }

    /** What the coordinates alone show. */
    private static String seen(IAtomContainer built) {
        IAtomContainer bare =
                Containers.of(built.getBuilder(), Containers.labels(built), Containers.coordinates(built));
        Perception.perceive(bare, AtomContainerManipulator.getTotalFormalCharge(built), null);
        return Smiles.of(bare);
    }

    private static List<String> atoms(IAtomContainer molecule) {
        List<String> atoms = new ArrayList<>();
        molecule.atoms()
                .forEach(atom ->
                        atoms.add(atom.getSymbol() + atom.getImplicitHydrogenCount() + " " + atom.getFormalCharge()));
        return atoms;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NC=O",
                "C=NO",
                "CN=O",
                "C1NO1",
                "C=[NH+][O-]",
                "[H]/N=C/O",
                "[H]/N=C\\O",
                "[CH]N",
                "C[N+](=O)[O-]",
                "[O-][O+]=O",
                "[N-]=[N+]=N",
                "C/C=C/C",
                "C/C=C\\C",
                "C/C=N/O",
                "C1CCC/C=C/CC1",
                "CC#CC",
                "CC=[C@]=CC",
                "CC=[C@@]=CC",
                "C[C@H](N)C(=O)O",
                "C[C@@H](N)C(=O)O",
                "C[S@](=O)CC",
                "C[C@H]1CC[C@H](C)CC1",
                "C[C@H]1CC[C@@H](C)CC1",
                "OC[C@H]1O[C@@H](O)[C@H](O)[C@@H](O)[C@@H]1O",
                "CC1CCCCC1",
                "C1CC1",
                "C12CC1C2",
                "C12C3C4C1C5C2C3C45",
                "C1C2CC3CC1CC(C2)C3",
                "Cc1ccccc1C",
                "c1cc[nH]c1",
                "Cn1cnc2c1c(=O)n(C)c(=O)n2C",
                "OS(=O)(=O)O",
                "OP(=O)(O)[O-]",
                "FS(F)(F)(F)(F)F",
                "[BH3-][NH3+]",
                "[CH3]",
                "[CH3+]",
                "[SiH2]",
                "[NH4+].[Cl-]",
                "[OH3+].O",
                "CC(=O)[O-].[Na+]"
            })
    void theShapeShowsTheMoleculeThatWasAskedFor(String smiles) throws CDKException {
        String seen = seen(Embedding.of(smiles, 1));
        assertThat(Pattern.findIdentical(parsed(smiles)).matches(parsed(seen)))
                .as(seen)
                .isTrue();
        assertThat(atoms(parsed(seen))).containsExactlyInAnyOrderElementsOf(atoms(parsed(smiles)));
        assertThat(parsed(seen).stereoElements()).hasSameSizeAs(parsed(smiles).stereoElements());
    }

    @Test
    void aMesoFormHasOneTextAndItsDiastereomersOthers() {
        String meso = seen(Embedding.of("C[C@H](O)[C@@H](C)O", 1));
        assertThat(seen(Embedding.of("C[C@@H](O)[C@H](C)O", 2))).isEqualTo(meso);
        assertThat(List.of(
                        meso,
                        seen(Embedding.of("C[C@H](O)[C@H](C)O", 1)),
                        seen(Embedding.of("C[C@@H](O)[C@@H](C)O", 1))))
                .doesNotHaveDuplicates();
    }

    @Test
    void aShapeIsRecognisedByItsOwnHandOrByNone() {
        IAtomContainer alanine = Embedding.of("C[C@H](N)C(=O)O", 1);
        Perception perception = new Perception(new ClusterModel(new Morse(), Containers.labels(alanine), 3), 0, 1);
        double[] shape = Containers.coordinates(alanine);
        assertThat(List.of("N[C@@H](C)C(=O)O", "N[C@H](C)C(=O)O", "NC(C)C(=O)O", "NCCC(=O)O"))
                .map(smiles -> perception.recognising(smiles, false).test(shape))
                .containsExactly(true, false, true, false);
        assertThat(perception.recognising("N[C@H](C)C(=O)O", true).test(shape)).isTrue();
    }

    @Test
    void benzeneIsFlatWithBondsOfTheKnownLengths() {
        IAtomContainer benzene = Embedding.of("c1ccccc1", 1);
        for (IBond bond : benzene.bonds()) {
            double length = bond.getBegin().getPoint3d().distance(bond.getEnd().getPoint3d());
            assertThat(length).isCloseTo(bond.isAromatic() ? 1.39 : 1.09, within(0.05));
        }
        assertThat(benzene.getAtom(0).getPoint3d().distance(benzene.getAtom(3).getPoint3d()))
                .isCloseTo(2.78, within(0.06));
    }

    @Property(tries = 20, seed = "18")
    void severalMoleculesTouchWithoutReacting(@ForAll long seed) {
        IAtomContainer cluster = Embedding.of("O.O.O.N", seed);
        assertThat(Containers.coordinates(Embedding.of("O.O.O.N", seed))).isEqualTo(Containers.coordinates(cluster));
        assertThat(seen(cluster)).isEqualTo("N.O.O.O");
        for (IAtomContainer molecule : ConnectivityChecker.partitionIntoMolecules(cluster)) {
            double nearest = Double.POSITIVE_INFINITY;
            for (IAtom own : molecule.atoms()) {
                for (IAtom other : cluster.atoms()) {
                    nearest = molecule.contains(other)
                            ? nearest
                            : Math.min(nearest, own.getPoint3d().distance(other.getPoint3d()));
                }
            }
            assertThat(nearest).isBetween(2.0, 2.7);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C1CC                  | Unclosed ring
            CC(C                  | Unclosed branch
            CCXx                  | unexpected character, near character 3
            c1cccc1               | kekul
            C*                    | atom 2 is no element
            C(C)(C)(C)(C)C        | atom 1, C, cannot have 5 bonds
            [2H]O                 | isotope
            [He]                  | 2 to 300 atoms
            ''                    | found 0
            O O                   | with a dot
            C=C>>CC               | reaction
            C/1=C\\CCC1           | no shape
            Cl[Pt@SP1](Cl)(N)N    | give a structure file
            """)
    void whatCannotBeBuiltIsRefusedInOneLine(String smiles, String cause) {
        assertThatThrownBy(() -> Embedding.of(smiles, 1))
                .isInstanceOf(BadInputException.class)
                .message()
                .hasLineCount(1)
                .startsWith("SMILES ")
                .contains(smiles, cause);
    }
}

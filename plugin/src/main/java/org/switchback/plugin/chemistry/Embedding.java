package org.switchback.plugin.chemistry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.vecmath.Point3d;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.openscience.cdk.aromaticity.Aromaticity;
import org.openscience.cdk.exception.InvalidSmilesException;
import org.openscience.cdk.graph.ConnectivityChecker;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IElement;
import org.openscience.cdk.interfaces.IPseudoAtom;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmilesParser;
import org.openscience.cdk.tools.manipulator.AtomContainerManipulator;
import org.switchback.BadInputException;
import org.switchback.geometry.DistanceGeometry;
import org.switchback.geometry.Heap;
import org.switchback.plugin.structure.CalculatorKeys;
import org.switchback.plugin.structure.Containers;

/** From SMILES to a structure in Å that a calculator can relax. */
final class Embedding {
    /** A start costs N² a step, and a calculator's Hessian for more would take days. */
    private static final int MOST_ATOMS = 300;

    /** The least strained of so many sound shapes is taken... */
    private static final int SHAPES = 4;

    /** ...of at most so many tries. */
    private static final int MOST_TRIES = 40;

    /** In Å: keeps the start off planes of symmetry, on which a descent would stay and could end on a saddle. */
    private static final double JITTER = 0.01;

    private Embedding() {}

    /**
     * The molecules with all their hydrogens, which follow the other atoms, and in contact with each other.
     *
     * @throws BadInputException if the text is no SMILES, or asks for a shape that cannot be built
     */
    static IAtomContainer of(String smiles, long seed) {
        IAtomContainer whole = parsed(smiles);
        UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(seed);
        Heap heap = new Heap(random);
        for (IAtomContainer molecule : ConnectivityChecker.partitionIntoMolecules(whole)) {
            double[] radii = new double[molecule.getAtomCount()];
            Arrays.setAll(radii, atom -> Restraints.contactRadius(molecule.getAtom(atom)));
            place(molecule, heap.add(naming(smiles, () -> shape(molecule, random)), radii));
        }
        whole.setProperty(Containers.ORIGIN, origin(smiles));
        return whole;
    }

    /** With all its hydrogens, and no coordinates. */
    static IAtomContainer parsed(String smiles) {
        return naming(smiles, () -> parse(smiles.strip()));
    }

    private static String origin(String smiles) {
        return "SMILES " + CalculatorKeys.quote(smiles);
    }

    private static <T> T naming(String smiles, Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException refusal) {
            throw new BadInputException(origin(smiles) + ": " + refusal.getMessage(), refusal);
        }
    }

    private static IAtomContainer parse(String smiles) {
        if (smiles.chars().anyMatch(Character::isWhitespace)) {
            throw new BadInputException("it holds a space; join several molecules with a dot, as in O.O");
        }
        if (smiles.contains(">")) {
            throw new BadInputException("it is a reaction; give the reactants alone");
        }
        IAtomContainer molecule;
        try {
            SmilesParser parser = new SmilesParser(SilentChemObjectBuilder.getInstance());
            parser.setStrict(true);
            molecule = parser.parseSmiles(smiles);
        } catch (InvalidSmilesException fault) {
            throw new BadInputException(cause(fault, smiles), fault);
        }
        molecule.atoms().forEach(atom -> check(molecule, atom));
        int atoms = molecule.getAtomCount() + AtomContainerManipulator.getImplicitHydrogenCount(molecule);
        if (atoms < 2 || atoms > MOST_ATOMS) {
            throw new BadInputException(
                    "a start needs 2 to " + MOST_ATOMS + " atoms, hydrogens included, found " + atoms);
        }
        AtomContainerManipulator.convertImplicitToExplicitHydrogens(molecule);
        Cycles.markRingAtomsAndBonds(molecule);
        Aromaticity.apply(Aromaticity.Model.Daylight, molecule);
        return molecule;
    }

    /** CDK's message repeats the text, and points at the fault on further lines. */
    private static String cause(InvalidSmilesException fault, String smiles) {
        List<String> lines = String.valueOf(fault.getMessage()).lines().toList();
        int column = lines.get(lines.size() - 1).indexOf('^');
        String words =
                lines.get(0).replace("could not parse '" + smiles + "', ", "").replaceFirst("[:. ]+$", "");
        if (words.startsWith("hydrogens should be")) {
            return "a SMILES leaves its hydrogens out, as CO does for methanol; give a formula to --atoms";
        }
        if (words.contains("kekul")) {
            return words + "; a ring nitrogen with a hydrogen is [nH], as in c1cc[nH]c1";
        }
        return words
                + (lines.size() > 1 && column >= 0 ? ", near character " + Math.min(column + 1, smiles.length()) : "");
    }

    private static void check(IAtomContainer molecule, IAtom atom) {
        if (atom instanceof IPseudoAtom) {
            throw new BadInputException("atom " + (atom.getIndex() + 1) + " is no element");
        }
        if (atom.getMassNumber() != null) {
            throw new BadInputException("atom " + (atom.getIndex() + 1)
                    + " is an isotope, and a search has only natural masses; leave out the mass");
        }
        Element element = Element.of(atom);
        int bonds = (int) molecule.getBondOrderSum(atom) + atom.getImplicitHydrogenCount();
        int lone = element.valenceElectrons() - bonds - atom.getFormalCharge();
        // Nitro groups and azides are often written with five bonds to nitrogen.
        boolean customary = element.number() == IElement.N
                && bonds == 5
                && atom.getBondCount() + atom.getImplicitHydrogenCount() <= 3;
        if (!element.isMetal()
                && !customary
                && (lone < 0 || (element.period() <= 2 && 2 * bonds + lone > element.shell()))) {
            throw new BadInputException("atom " + (atom.getIndex() + 1) + ", " + atom.getSymbol() + ", cannot have "
                    + bonds + " bonds at a charge of " + atom.getFormalCharge());
        }
    }

    private static double[] shape(IAtomContainer molecule, UniformRandomProvider random) {
        Restraints restraints = new Restraints(molecule);
        List<DistanceGeometry.Solution> sound = new ArrayList<>();
        for (int attempt = 0; attempt < MOST_TRIES && sound.size() < SHAPES; attempt++) {
            DistanceGeometry.Solution solution = restraints.geometry().solve(random);
            if (restraints.hasStereo(solution.coordinates()) && hasBonds(molecule, solution.coordinates())) {
                sound.add(solution);
            }
        }
        double[] best = sound.stream()
                .min(Comparator.comparingDouble(DistanceGeometry.Solution::strain))
                .orElseThrow(() -> new BadInputException("no shape was found with these rings and this stereochemistry;"
                        + " check them, or give a structure file"))
                .coordinates();
        Arrays.setAll(best, i -> best[i] + random.nextDouble(-JITTER, JITTER));
        return best;
    }

    /** Whether the shape would be read as this molecule. Contacts with a metal are left to the calculator. */
    private static boolean hasBonds(IAtomContainer molecule, double[] coordinates) {
        place(molecule, coordinates);
        Connectivity connectivity = new Connectivity(molecule);
        Set<List<Integer>> found = new HashSet<>();
        connectivity.links().forEach(link -> found.add(List.of(link.first(), link.second())));
        Set<List<Integer>> wanted = new HashSet<>();
        for (IBond bond : molecule.bonds()) {
            wanted.add(Stream.of(bond.getBegin(), bond.getEnd())
                    .map(IAtom::getIndex)
                    .sorted()
                    .toList());
        }
        Stream.of(found, wanted)
                .forEach(pairs -> pairs.removeIf(pair -> pair.stream()
                        .anyMatch(atom -> connectivity.element(atom).isMetal())));
        return found.equals(wanted);
    }

    private static void place(IAtomContainer molecule, double[] coordinates) {
        for (IAtom atom : molecule.atoms()) {
            int x = 3 * atom.getIndex();
            atom.setPoint3d(new Point3d(coordinates[x], coordinates[x + 1], coordinates[x + 2]));
        }
    }
}

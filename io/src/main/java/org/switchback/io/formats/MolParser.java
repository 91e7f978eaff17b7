package org.switchback.io.formats;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.vecmath.Point2d;
import javax.vecmath.Point3d;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.CDKConstants;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IPseudoAtom;
import org.openscience.cdk.io.ISimpleChemObjectReader;
import org.openscience.cdk.io.MDLV2000Reader;
import org.openscience.cdk.io.MDLV3000Reader;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.switchback.BadInputException;
import org.switchback.io.text.FrameDraft;
import org.switchback.io.text.Lines;
import org.switchback.plugin.structure.AtomName;
import org.switchback.plugin.structure.Containers;
import org.switchback.plugin.structure.Labels;
import org.switchback.plugin.structure.ModelKeys;
import org.switchback.plugin.structure.StandIns;
import org.switchback.plugin.units.ModelOptions;

/** MOL and SD files. CDK is handed one record at a time, so that files stream and every failure has a place. */
final class MolParser extends Parser {
    /** In characters: 200 for each atom of the largest frame, which covers its bonds too. */
    private static final long LONGEST_RECORD = 200L * FrameDraft.MAX_ATOMS;

    private static final int COUNTS_LINE = 3;
    private static final Pattern FIELD = Pattern.compile(">.*?<([^>]+)>.*");
    private static final Pattern SPECIES_PARAMETER = Pattern.compile("(?:sigma|epsilon):([^=\\s]+)=");

    private boolean drawing;
    private IAtomContainer chemistry = SilentChemObjectBuilder.getInstance().newAtomContainer();

    MolParser(Lines lines, ModelOptions options) {
        super(lines, "MOL", options);
    }

    @Override
    @Nullable
    FrameDraft parse() throws IOException {
        while (lines.next() != null) {
            lines.putBack();
            FrameDraft draft = draft();
            List<String> record = nextRecord();
            if (!record.stream().allMatch(String::isBlank)) {
                fill(draft, record);
                return draft;
            }
        }
        return null;
    }

    private List<String> nextRecord() throws IOException {
        List<String> record = new ArrayList<>();
        long length = 0;
        for (String line = lines.next(); line != null && !line.startsWith("$$$$"); line = lines.next()) {
            length += line.length() + 1;
            if (length > LONGEST_RECORD) {
                throw failure("the record is longer than the limit of " + LONGEST_RECORD + " characters");
            }
            record.add(line);
        }
        return record;
    }

    private void fill(FrameDraft draft, List<String> record) throws IOException {
        int end = IntStream.range(0, record.size())
                .filter(i -> record.get(i).startsWith("M  END"))
                .findFirst()
                .orElseThrow(() -> failure("the record is cut short: it has no 'M  END' line"));
        IAtomContainer molecule = read(record.subList(0, end + 1));
        chemistry = molecule;
        boolean flat = true;
        for (IAtom atom : molecule.atoms()) {
            Point3d at = atom.getPoint3d();
            if (at == null) {
                throw failure("atom " + (atom.getIndex() + 1) + " has no coordinates");
            }
            flat &= at.z == 0;
            String name = atom instanceof IPseudoAtom pseudo ? pseudo.getLabel() : atom.getSymbol();
            // In this format R is a group that is not drawn, and no dummy atom.
            name = name == null || name.matches("R|\\*") ? "R#" : name;
            draft.add(
                    new AtomName(name, "", "", 0, Objects.requireNonNullElse(atom.getMassNumber(), 0)),
                    new double[] {at.x, at.y, at.z});
        }
        Map<String, String> fields = fields(record.subList(end + 1, record.size()));
        fields.forEach(draft::key);
        if (!record.get(0).isBlank()) {
            draft.key(CDKConstants.TITLE, record.get(0).strip());
        }
        // Sketchers often leave the header's dimension blank; bonds and no depth then give them away.
        String header = record.get(1);
        drawing = flat
                && !fields.containsKey(ModelKeys.LENGTH_UNIT)
                && (header.contains("2D") || (!header.contains("3D") && molecule.getBondCount() > 0));
    }

    private IAtomContainer read(List<String> table) throws IOException {
        StringReader text = new StringReader(String.join("\n", table) + "\n");
        boolean extended = table.size() > COUNTS_LINE && table.get(COUNTS_LINE).contains("V3000");
        try (ISimpleChemObjectReader reader = extended ? new MDLV3000Reader(text) : new MDLV2000Reader(text)) {
            // Or else CDK drops the coordinates of a V3000 structure that lies along an axis.
            reader.getSetting("ForceReadAs3DCoordinates").setSetting("true");
            return Objects.requireNonNull(
                    reader.read(SilentChemObjectBuilder.getInstance().newAtomContainer()));
        } catch (CDKException | RuntimeException damage) {
            // CDK's readers meet a damaged record with whatever exception the damage happens to cause.
            throw failure("in the record that ends here, "
                    + (damage instanceof CDKException ? damage.getMessage() : "a line is missing or malformed"));
        }
    }

    /** CDK's V3000 reader leaves the data fields unread. */
    private static Map<String, String> fields(List<String> data) {
        Map<String, String> fields = new LinkedHashMap<>();
        String name = null;
        for (String line : data) {
            Matcher header = FIELD.matcher(line);
            if (line.isBlank()) {
                name = null;
            } else if (name != null) {
                fields.merge(name, line, (before, more) -> before + "\n" + more);
            } else if (header.matches()) {
                name = header.group(1);
            }
        }
        return fields;
    }

    @Override
    void finish(IAtomContainer structure) {
        requireSpeciesOfParameters(structure);
        copyElectrons(structure);
        if (drawing) {
            for (IAtom atom : structure.atoms()) {
                atom.setPoint2d(new Point2d(atom.getPoint3d().x, atom.getPoint3d().y));
                atom.setPoint3d(null);
            }
        }
    }

    /**
     * Formal charges, radicals and the hydrogens left implicit. Without bonds the atoms are a cluster, and lack none.
     */
    private void copyElectrons(IAtomContainer structure) {
        for (int i = 0; i < structure.getAtomCount(); i++) {
            IAtom read = chemistry.getAtom(i);
            structure.getAtom(i).setFormalCharge(read.getFormalCharge());
            if (chemistry.getBondCount() > 0) {
                structure
                        .getAtom(i)
                        .setImplicitHydrogenCount(Objects.requireNonNullElse(read.getImplicitHydrogenCount(), 0));
            }
        }
        chemistry.singleElectrons().forEach(single -> structure.addSingleElectron(chemistry.indexOf(single.getAtom())));
    }

    /** Release 1.0.0 wrote a mixture's parameters, but not which atoms they are for. */
    private static void requireSpeciesOfParameters(IAtomContainer structure) {
        List<String> labels = Containers.labels(structure);
        Matcher parameter = SPECIES_PARAMETER.matcher(
                Objects.requireNonNullElse(Containers.text(structure, "model_parameters"), ""));
        while (structure.getProperty(StandIns.KEY) == null && parameter.find()) {
            if (!labels.containsAll(List.of(parameter.group(1).split("-", -1)))) {
                throw new BadInputException(
                        Containers.origin(structure) + ": model_parameters is for "
                                + parameter.group(1) + ", but the atoms are " + Labels.composition(labels)
                                + "; Ar, Kr and Xe"
                                + " stand for the placeholders in alphabetical order, so say which, as in --elements Ar=A,Kr=B");
            }
        }
    }
}

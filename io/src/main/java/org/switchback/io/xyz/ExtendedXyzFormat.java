package org.switchback.io.xyz;

import java.util.List;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IAtomContainerSet;
import org.openscience.cdk.interfaces.IChemFile;
import org.openscience.cdk.io.formats.AbstractResourceFormat;
import org.openscience.cdk.io.formats.IChemFormatMatcher;
import org.openscience.cdk.io.formats.IResourceFormat;
import org.openscience.cdk.tools.DataFeatures;
import org.switchback.io.text.Fields;
import org.switchback.io.text.FrameDraft;

/** Makes CDK's {@code ReaderFactory} choose {@link ExtendedXyzReader} for plain and extended XYZ. */
public final class ExtendedXyzFormat extends AbstractResourceFormat implements IChemFormatMatcher {
    private static final ExtendedXyzFormat INSTANCE = new ExtendedXyzFormat();

    /** CDK prefers the match on the earliest line. Before all, so that no word in a comment can claim the file. */
    private static final int PRECEDENCE = -1;

    /** For the service loader; others use {@link #getInstance}. */
    public ExtendedXyzFormat() {}

    /** The shared instance, as every CDK format has one. */
    public static IResourceFormat getInstance() {
        return INSTANCE;
    }

    static boolean holdsFrames(Class<?> type) {
        return IAtomContainer.class.isAssignableFrom(type)
                || IAtomContainerSet.class.isAssignableFrom(type)
                || IChemFile.class.isAssignableFrom(type);
    }

    @Override
    public MatchResult matches(List<String> lines) {
        for (int i = 0; i + 1 < lines.size(); i++) {
            // A byte-order mark may have been decoded as anything.
            List<String> header = Fields.split(lines.get(i).replaceFirst("^\\P{ASCII}+", ""));
            if (!header.isEmpty()) {
                boolean counted = header.size() == 1
                        && Fields.isInteger(header.get(0))
                        && Fields.number(header.get(0)) <= FrameDraft.MAX_ATOMS;
                return counted && beginsAtoms(lines.subList(i + 1, lines.size()), (int) Fields.number(header.get(0)))
                        ? new MatchResult(true, this, PRECEDENCE)
                        : NO_MATCH;
            }
        }
        return NO_MATCH;
    }

    /** A molfile may have a number for its title and numbers for its comment, so its further lines must fit too. */
    private static boolean beginsAtoms(List<String> rest, int count) {
        if (rest.stream().skip(1).anyMatch(line -> line.matches("M  END.*|.*V[23]000\\s*"))) {
            return false;
        }
        // CDK shows only the first 8 kB, which may end within a long comment.
        return XyzComment.declaresColumns(rest.get(0))
                || (count > 0 && rest.size() > 1 && Columns.looksLikeAtom(Fields.split(rest.get(1))));
    }

    @Override
    public String getFormatName() {
        return "Extended XYZ";
    }

    @Override
    public String getMIMEType() {
        return "chemical/x-xyz";
    }

    @Override
    public String getPreferredNameExtension() {
        return "xyz";
    }

    @Override
    public String[] getNameExtensions() {
        return new String[] {"xyz", "extxyz"};
    }

    @Override
    public String getReaderClassName() {
        return ExtendedXyzReader.class.getName();
    }

    @Override
    public String getWriterClassName() {
        return ExtendedXyzWriter.class.getName();
    }

    @Override
    public boolean isXMLBased() {
        return false;
    }

    @Override
    public int getSupportedDataFeatures() {
        return getRequiredDataFeatures();
    }

    @Override
    public int getRequiredDataFeatures() {
        return DataFeatures.HAS_3D_COORDINATES | DataFeatures.HAS_ATOM_ELEMENT_SYMBOL;
    }
}

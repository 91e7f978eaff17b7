package org.switchback.io.xyz;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IAtomContainerSet;
import org.openscience.cdk.interfaces.IChemFile;
import org.openscience.cdk.interfaces.IChemObject;
import org.openscience.cdk.io.DefaultChemObjectWriter;
import org.openscience.cdk.io.formats.IResourceFormat;
import org.openscience.cdk.tools.manipulator.ChemFileManipulator;
import org.switchback.BadInputException;
import org.switchback.Internal;
import org.switchback.plugin.structure.Containers;
import org.switchback.plugin.structure.Labels;

/**
 * Writes extended XYZ with ten decimals, one frame for each container. Properties that are text, numbers or booleans
 * under a plain name become keys, and the title becomes the key {@code comment}. Isotopes get a column
 * {@code mass_number}.
 *
 * <pre>{@code
 * try (ExtendedXyzWriter writer = new ExtendedXyzWriter(Files.newOutputStream(path))) {
 *     writer.write(structure);
 * }
 * }</pre>
 */
public final class ExtendedXyzWriter extends DefaultChemObjectWriter {
    private Writer out;

    /** For CDK's {@code WriterFactory}; call {@code setWriter} next. */
    public ExtendedXyzWriter() {
        this(new StringWriter());
    }

    /** Flushes the writer after each call of {@link #write}. */
    public ExtendedXyzWriter(Writer out) {
        this.out = out;
    }

    /** Writes UTF-8. */
    public ExtendedXyzWriter(OutputStream out) {
        this(utf8(out));
    }

    private static Writer utf8(OutputStream out) {
        return new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    }

    @Override
    public void setWriter(Writer writer) {
        out = writer;
    }

    @Override
    public void setWriter(OutputStream stream) {
        out = utf8(stream);
    }

    @Override
    public IResourceFormat getFormat() {
        return ExtendedXyzFormat.getInstance();
    }

    @Override
    public boolean accepts(Class<? extends IChemObject> type) {
        return ExtendedXyzFormat.holdsFrames(type);
    }

    @Override
    public void write(IChemObject object) throws CDKException {
        Iterable<IAtomContainer> frames;
        if (object instanceof IAtomContainer structure) {
            frames = List.of(structure);
        } else if (object instanceof IAtomContainerSet set) {
            frames = set.atomContainers();
        } else if (object instanceof IChemFile file) {
            frames = ChemFileManipulator.getAllAtomContainers(file);
        } else {
            throw new CDKException("XYZ holds an IAtomContainer, an IAtomContainerSet or an IChemFile");
        }
        try {
            for (IAtomContainer frame : frames) {
                writeFrame(out, frame);
            }
            out.flush();
        } catch (IOException | BadInputException failure) {
            throw new CDKException(failure.getMessage(), failure);
        }
    }

    /** One frame, without flushing. */
    @Internal
    public static void writeFrame(Writer out, IAtomContainer structure) throws IOException {
        Map<String, Object> keys = new LinkedHashMap<>();
        structure.getProperties().forEach((key, value) -> {
            boolean simple = value instanceof CharSequence || value instanceof Number || value instanceof Boolean;
            if (simple && key instanceof String name && XyzComment.isKey(name) && !XyzComment.isStructural(name)) {
                keys.put(name, value);
            }
        });
        String title = structure.getTitle();
        // For CDK's sake a comment line of keys is also the title, and would then be written twice.
        if (title != null && !title.isBlank() && !XyzComment.declaresColumns(title)) {
            keys.put(XyzComment.TITLE, title.strip());
        }
        List<String> labels = Containers.labels(structure);
        XyzFrameWriter frame = new XyzFrameWriter(out, labels, Labels.elements(labels), keys, 1, 1);
        int[] massNumbers = new int[labels.size()];
        Arrays.setAll(
                massNumbers,
                i -> Objects.requireNonNullElse(structure.getAtom(i).getMassNumber(), 0));
        if (Arrays.stream(massNumbers).anyMatch(mass -> mass > 0)) {
            frame.isotopes(massNumbers);
        }
        frame.write(Containers.coordinates(structure));
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}

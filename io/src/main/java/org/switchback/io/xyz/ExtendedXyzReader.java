package org.switchback.io.xyz;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IAtomContainerSet;
import org.openscience.cdk.interfaces.IChemFile;
import org.openscience.cdk.interfaces.IChemModel;
import org.openscience.cdk.interfaces.IChemObject;
import org.openscience.cdk.interfaces.IChemObjectBuilder;
import org.openscience.cdk.interfaces.IChemSequence;
import org.openscience.cdk.io.DefaultChemObjectReader;
import org.openscience.cdk.io.formats.IResourceFormat;
import org.switchback.BadInputException;
import org.switchback.io.text.Lines;
import org.switchback.plugin.units.ModelOptions;

/**
 * Reads plain, extended and Tinker XYZ. An {@code IAtomContainer} receives the next frame; an {@code IAtomContainerSet}
 * or an {@code IChemFile} receives all that remain. The comment's keys become properties, as text. Isotopes, charges,
 * titles and remarks come out as from CDK's own reader. Whatever is wrong or
 * ambiguous raises a {@link CDKException} that gives the line and the cause, in either reader mode.
 *
 * <pre>{@code
 * try (ExtendedXyzReader reader = new ExtendedXyzReader(Files.newInputStream(path))) {
 *     IAtomContainer first = reader.read(SilentChemObjectBuilder.getInstance().newAtomContainer());
 * }
 * }</pre>
 */
public final class ExtendedXyzReader extends DefaultChemObjectReader {
    private static final String NAME = "XYZ input";

    private Closeable source;
    private @Nullable XyzParser parser;

    /** For CDK's {@code ReaderFactory}; call {@code setReader} next. */
    public ExtendedXyzReader() {
        this(new StringReader(""));
    }

    /** Reads text that is already decoded. */
    public ExtendedXyzReader(Reader text) {
        source = text;
    }

    /** Detects gzip and the encoding. */
    public ExtendedXyzReader(InputStream bytes) {
        source = bytes;
    }

    @Override
    public void setReader(Reader text) {
        source = text;
        parser = null;
    }

    @Override
    public void setReader(InputStream bytes) {
        source = bytes;
        parser = null;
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
    public <T extends IChemObject> T read(T target) throws CDKException {
        if (!accepts(target.getClass())) {
            throw new CDKException("XYZ is read into an IAtomContainer, an IAtomContainerSet or an IChemFile");
        }
        IChemObjectBuilder builder = target.getBuilder();
        IAtomContainer frame = next(builder);
        if (frame == null) {
            throw new CDKException(NAME + ": there is no frame to read");
        }
        if (target instanceof IAtomContainer structure) {
            structure.add(frame);
            structure.addProperties(frame.getProperties());
        } else if (target instanceof IAtomContainerSet set) {
            for (; frame != null; frame = next(builder)) {
                set.addAtomContainer(frame);
            }
        } else if (target instanceof IChemFile file) {
            IChemSequence sequence = builder.newInstance(IChemSequence.class);
            for (; frame != null; frame = next(builder)) {
                IChemModel model = builder.newInstance(IChemModel.class);
                model.setMoleculeSet(builder.newInstance(IAtomContainerSet.class));
                model.getMoleculeSet().addAtomContainer(frame);
                sequence.addChemModel(model);
            }
            file.addChemSequence(sequence);
        }
        return target;
    }

    private @Nullable IAtomContainer next(IChemObjectBuilder builder) throws CDKException {
        try {
            if (parser == null) {
                Lines lines =
                        source instanceof InputStream bytes ? Lines.of(bytes, NAME) : Lines.of((Reader) source, NAME);
                source = lines;
                parser = new XyzParser(lines, ModelOptions.defaults(), true);
            }
            return parser.next(builder);
        } catch (IOException | BadInputException failure) {
            throw new CDKException(failure.getMessage(), failure);
        }
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}

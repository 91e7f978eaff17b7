package org.switchback.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.BadInputException;
import org.switchback.Internal;
import org.switchback.io.formats.Frames;
import org.switchback.io.formats.StructureFormat;
import org.switchback.io.text.Lines;
import org.switchback.plugin.units.ModelOptions;

/**
 * Reads the structures in a file: XYZ, MOL, SDF, PDB, Mol2, a LAMMPS dump, FHI-aims, Turbomole, GROMACS or POSCAR, told
 * by the name or else by the first lines. Any of them may be in gzip, and the path {@code -} is standard input.
 *
 * <pre>{@code
 * List<IAtomContainer> starts = StructureFiles.read(Path.of("cluster.xyz"));
 * try (Stream<IAtomContainer> frames = StructureFiles.stream(Path.of("trajectory.xyz.gz"))) {
 *     frames.forEach(frame -> System.out.println(frame.getAtomCount()));
 * }
 * }</pre>
 *
 * <p>A file that is missing, empty, wrong or ambiguous raises a {@link BadInputException} that names the file, the line
 * and the cause. A failing disk raises an {@link UncheckedIOException}.
 */
public final class StructureFiles {
    private StructureFiles() {}

    /** All frames; at least one. */
    public static List<IAtomContainer> read(Path file) {
        return read(file, ModelOptions.defaults());
    }

    /** All frames, with the elements and in the length unit that the options name. Use them with the same options. */
    public static List<IAtomContainer> read(Path file, ModelOptions options) {
        try (Stream<IAtomContainer> frames = stream(file, options)) {
            return frames.toList();
        }
    }

    /** The frames, read as they are asked for, so that a file of any length fits in memory. Close it after use. */
    public static Stream<IAtomContainer> stream(Path file) {
        return stream(file, ModelOptions.defaults());
    }

    /** The frames, read as they are asked for and as {@link #read(Path, ModelOptions)} reads them. */
    public static Stream<IAtomContainer> stream(Path file, ModelOptions options) {
        if (isStandardStream(file)) {
            return stream(System.in, "standard input", options);
        }
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": is a directory, not a structure file");
        }
        InputStream bytes = open(file);
        try {
            return stream(bytes, file.toString(), options).onClose(() -> close(bytes));
        } catch (RuntimeException failure) {
            close(bytes);
            throw failure;
        }
    }

    /** The frames in a stream, which is left open. The name chooses the format and begins every message. */
    public static Stream<IAtomContainer> stream(InputStream bytes, String name) {
        return stream(bytes, name, ModelOptions.defaults());
    }

    private static Stream<IAtomContainer> stream(InputStream bytes, String name, ModelOptions options) {
        Frames parser = parser(bytes, name, options);
        return StreamSupport.stream(
                new Spliterators.AbstractSpliterator<IAtomContainer>(Long.MAX_VALUE, Spliterator.ORDERED) {
                    private boolean any;

                    @Override
                    public boolean tryAdvance(Consumer<? super IAtomContainer> action) {
                        IAtomContainer frame = next(parser, name);
                        if (frame != null) {
                            any = true;
                            action.accept(frame);
                        } else if (!any) {
                            throw new BadInputException(name + ": is empty; expected at least one structure");
                        }
                        return frame != null;
                    }
                },
                false);
    }

    /** Whether the path is {@code -}. */
    @Internal
    public static boolean isStandardStream(Path file) {
        return file.toString().equals("-");
    }

    /** Refuses to put XYZ under a name by which it would be read as another format. */
    @Internal
    public static void requireXyzName(Path output) {
        StructureFormat format = StructureFormat.named(output.toString());
        if (format != null) {
            throw new BadInputException(output + ": the output is extended XYZ, not " + format + "; name it .xyz");
        }
    }

    private static Frames parser(InputStream bytes, String name, ModelOptions options) {
        try {
            return StructureFormat.open(Lines.of(bytes, name), options);
        } catch (IOException failure) {
            throw unreadable(name, failure);
        }
    }

    private static @Nullable IAtomContainer next(Frames parser, String name) {
        try {
            return parser.next();
        } catch (IOException failure) {
            throw unreadable(name, failure);
        }
    }

    private static InputStream open(Path file) {
        try {
            return Files.newInputStream(file);
        } catch (NoSuchFileException failure) {
            throw new BadInputException(file + ": no such file", failure);
        } catch (AccessDeniedException failure) {
            throw new BadInputException(file + ": permission denied", failure);
        } catch (FileSystemException failure) {
            throw new BadInputException(String.valueOf(failure.getMessage()), failure);
        } catch (IOException failure) {
            throw unreadable(file.toString(), failure);
        }
    }

    private static void close(InputStream bytes) {
        try {
            bytes.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static UncheckedIOException unreadable(String name, IOException failure) {
        return new UncheckedIOException("cannot read " + name + ": " + failure.getMessage(), failure);
    }
}

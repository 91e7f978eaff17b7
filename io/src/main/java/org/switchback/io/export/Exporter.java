package org.switchback.io.export;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.switchback.io.SafeFiles;

/** One format. To add another, implement this and list it in {@link ExportFormat}. */
interface Exporter {
    /** What a format holds, which decides how the filters treat saddles. */
    enum Content {
        /** Minima and saddles, filtered independently. */
        STRUCTURES,
        /** Minima, and saddles that join two of them. */
        NETWORK,
        /** Minima alone. */
        MINIMA,
        /** Saddles alone, as reactions. */
        SADDLES
    }

    default Content content() {
        return Content.STRUCTURES;
    }

    /** What the format takes of that which passed the filters. */
    default Selection narrowed(Selection selection) {
        return selection;
    }

    /** Every file that writing to this target would make or replace. */
    List<Path> files(Path target);

    void write(Selection selection, Path target) throws IOException;

    /** A format that is one text file. */
    interface Text extends Exporter {
        void write(Selection selection, Writer out) throws IOException;

        @Override
        default void write(Selection selection, Path target) throws IOException {
            SafeFiles.replace(target, out -> write(selection, out));
        }

        @Override
        default List<Path> files(Path target) {
            return List.of(target);
        }
    }
}

package org.switchback.io.export;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What {@link Export} can write. */
public enum ExportFormat {
    /** Extended XYZ, as in an output directory. */
    XYZ,
    /** An SD file, with bonds, or a model cluster's contacts, and properties as fields. */
    SDF,
    /** A PDB file with one model for each structure. */
    PDB,
    /** Chemical Markup Language. */
    CML,
    /** A table with frequencies and rates. */
    CSV,
    /** The network, with minima as nodes and saddles as edges. */
    GRAPHML,
    /** The disconnectivity graph as a figure. */
    SVG,
    /** A directory that PATHSAMPLE and disconnectionDPS read. */
    PATHSAMPLE,
    /** MDL reactions with mapped atoms, one for each of a calculator's saddles. */
    RXN;

    /** The format that a file name's extension stands for, with or without a further {@code .gz}. */
    public static Optional<ExportFormat> ofFileName(String name) {
        String plain = name.toUpperCase(Locale.ROOT).replaceFirst("\\.GZ$", "");
        return Arrays.stream(values())
                .filter(format -> plain.endsWith("." + format.name()))
                .findFirst();
    }

    Exporter exporter() {
        return switch (this) {
            case XYZ -> new XyzExporter();
            case SDF -> new SdfExporter();
            case RXN -> new RxnExporter();
            case PDB -> new PdbExporter();
            case CML -> new CmlExporter();
            case CSV -> new CsvExporter();
            case GRAPHML -> new GraphMlExporter();
            case SVG -> new SvgExporter();
            case PATHSAMPLE -> new PathsampleExporter();
        };
    }
}

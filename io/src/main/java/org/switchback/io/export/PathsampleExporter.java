package org.switchback.io.export;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.switchback.explore.Entry;
import org.switchback.io.SafeFiles;
import org.switchback.network.DisconnectivityTree;
import org.switchback.network.HarmonicPoint;
import org.switchback.network.HarmonicWeights;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.Saddle;
import org.switchback.plugin.StationaryStructure;

/** A PATHSAMPLE database in reduced units with unit masses. Its minima are numbered from 1 by rising energy. */
final class PathsampleExporter implements Exporter {
    @Override
    public Content content() {
        return Content.NETWORK;
    }

    /** The format has no fragments. */
    @Override
    public Selection narrowed(Selection selection) {
        return selection.withSaddles(selection.saddles().stream()
                .filter(saddle -> !saddle.leadsToFragments())
                .toList());
    }

    @Override
    public List<Path> files(Path target) {
        return Stream.of(
                        "min.data",
                        "ts.data",
                        "points.min",
                        "points.ts",
                        "min.id",
                        "ts.id",
                        "min.A",
                        "min.B",
                        "dinfo",
                        "pathdata")
                .map(target::resolve)
                .toList();
    }

    @Override
    public void write(Selection selection, Path target) throws IOException {
        int[] lineOf = new int[selection.landscape().minima().size() + 1];
        for (int i = 0; i < selection.minima().size(); i++) {
            lineOf[selection.minima().get(i).id()] = i + 1;
        }
        writeText(target.resolve("dinfo"), dinfo(selection));
        writeText(target.resolve("pathdata"), pathdata(selection));
        Function<StationaryStructure, Harmonic> harmonics = atUnitMasses(selection);
        writeLines(
                target.resolve("min.data"),
                selection.minima(),
                minimum -> dataLine(minimum, harmonics.apply(minimum), "%6d"));
        writeLines(target.resolve("ts.data"), selection.saddles(), (Saddle saddle) -> {
            int from = lineOf[saddle.minimumA().id()];
            int to = lineOf[saddle.minimumB().id()];
            return dataLine(saddle, harmonics.apply(saddle), "%10d" + String.format(Locale.ROOT, "%10d%10d", from, to));
        });
        writePoints(target.resolve("points.min"), selection, selection.minima());
        writePoints(target.resolve("points.ts"), selection, selection.saddles());
        writeLines(target.resolve("min.id"), selection.minima(), minimum -> minimum.id() + "\n");
        writeLines(target.resolve("ts.id"), selection.saddles(), saddle -> saddle.id() + "\n");
        // PATHSAMPLE will not start without its two end sets; the two lowest minima stand in until the user edits them.
        writeText(target.resolve("min.A"), "1\n1\n");
        writeText(
                target.resolve("min.B"), "1\n" + Math.min(2, selection.minima().size()) + "\n");
    }

    /** The last three are the moments of inertia. */
    private record Harmonic(double logProduct, int symmetryNumber, double least, double middle, double greatest) {
        Harmonic(double logProduct, int symmetryNumber, double[] moments) {
            this(logProduct, symmetryNumber, moments[0], moments[1], moments[2]);
        }
    }

    /** The catalogue's own products of frequencies serve if its atoms have one mass, which is then the unit. */
    private static Function<StationaryStructure, Harmonic> atUnitMasses(Selection selection) {
        Landscape landscape = selection.landscape();
        double[] masses = new double[landscape.model().atoms()];
        Arrays.fill(masses, 1);
        if (Set.copyOf(landscape.units().elements().values()).size() != 1) {
            return structure -> {
                HarmonicPoint point = new HarmonicPoint(
                        selection.catalogue(), selection.entryOf(structure).point(), masses);
                return new Harmonic(point.logProduct(), point.symmetryNumber(), point.momentsOfInertia());
            };
        }
        HarmonicWeights weights = new HarmonicWeights(
                selection.catalogue(), masses, landscape.data().settings().keepMirrorImages());
        weights.prepare(selection.structures().stream().map(selection::entryOf).toList());
        return structure -> {
            Entry entry = selection.entryOf(structure);
            return new Harmonic(
                    entry.point().knownLogProduct(), weights.symmetryNumber(entry), weights.momentsOfInertia(entry));
        };
    }

    /** Asks for no new searches, only the rates between min.A and min.B by graph transformation. */
    private static String pathdata(Selection selection) {
        BigDecimal temperature = new BigDecimal(selection.temperature(), new MathContext(10));
        return "NATOMS " + selection.landscape().model().atoms() + "\nSYSTEM AX\nCPUS 1\nTEMPERATURE "
                + temperature.stripTrailingZeros().toPlainString() + "\nDIRECTION AB\nCYCLES 0\nNGT 0 T\n";
    }

    /** The integer columns are a format for the order, and whatever follows it. */
    private static String dataLine(StationaryStructure structure, Harmonic point, String integerColumns) {
        return String.format(
                Locale.ROOT,
                "%20.10f%20.10f" + integerColumns + "%20.10f%20.10f%20.10f\n",
                structure.energy(),
                point.logProduct(),
                point.symmetryNumber(),
                point.least(),
                point.middle(),
                point.greatest());
    }

    private static String dinfo(Selection selection) {
        DisconnectivityTree tree = selection.tree();
        double first = (Math.ceil(tree.highestEnergy() / tree.spacing()) + 1) * tree.spacing();
        long levels = (long) Math.ceil((first - selection.minima().get(0).energy()) / tree.spacing()) + 1;
        return String.format(
                Locale.ROOT,
                "DELTA %.10f\nFIRST %.10f\nLEVELS %d\nMINIMA min.data\nTS ts.data\nCENTREGMIN\n",
                tree.spacing(),
                first,
                levels);
    }

    private static void writePoints(Path file, Selection selection, List<? extends StationaryStructure> structures)
            throws IOException {
        ByteBuffer record = ByteBuffer.allocate(
                        Double.BYTES * selection.landscape().model().size())
                .order(ByteOrder.LITTLE_ENDIAN);
        SafeFiles.replaceBytes(file, out -> {
            for (StationaryStructure structure : structures) {
                record.asDoubleBuffer().put(selection.entryOf(structure).point().coordinates());
                out.write(record.array());
            }
        });
    }

    private static <T> void writeLines(Path file, List<T> rows, Function<T, String> line) throws IOException {
        SafeFiles.replace(file, out -> {
            for (T row : rows) {
                out.write(line.apply(row));
            }
        });
    }

    private static void writeText(Path file, String text) throws IOException {
        SafeFiles.replace(file, out -> out.write(text));
    }
}

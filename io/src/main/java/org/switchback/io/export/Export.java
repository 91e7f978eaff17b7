package org.switchback.io.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.Require;
import org.switchback.io.SafeFiles;
import org.switchback.io.export.Exporter.Content;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.Minimum;
import org.switchback.plugin.Saddle;
import org.switchback.plugin.StationaryStructure;
import org.switchback.plugin.units.LengthUnit;

/**
 * Writes a landscape, or a part of it, for other programs. Energies are in reduced units. A setting out of range is a
 * {@link BadInputException}.
 *
 * <pre>{@code
 * Export.of(landscape).kind(Export.Kind.MINIMA).lowest(20).write(ExportFormat.SDF, Path.of("lowest.sdf"));
 * Export.of(landscape).temperature(0.2).write(ExportFormat.CSV, Path.of("rates.csv"));
 * }</pre>
 */
public final class Export {
    /** In bond depths: below melting for the built-in potentials, about 24 K for argon. */
    private static final double DEFAULT_TEMPERATURE = 0.2;

    private static final double ROOM_KELVIN = 298.15;

    /** Which stationary points to write. */
    public enum Kind {
        MINIMA,
        SADDLES,
        ALL
    }

    /** What the colours of a disconnectivity graph stand for. */
    public enum Colouring {
        MOTIF,
        Q4,
        Q6,
        /** The order of the point group. */
        SYMMETRY,
        NONE
    }

    /** How many structures an export holds. */
    public record Written(int minima, int saddles) {}

    private final Landscape landscape;
    private Kind kind = Kind.ALL;
    private int lowest = Integer.MAX_VALUE;
    private double minEnergy = Double.NEGATIVE_INFINITY;
    private double maxEnergy = Double.POSITIVE_INFINITY;
    private double window = Double.POSITIVE_INFINITY;
    private double temperature;
    private @Nullable Double levelSpacing;
    private LengthUnit unit = LengthUnit.ANGSTROM;
    private boolean overwrite;
    private double ceiling = Double.POSITIVE_INFINITY;
    private boolean strays;
    private Colouring colouring = Colouring.MOTIF;
    private @Nullable Boolean electronVolts;

    private Export(Landscape landscape) {
        this.landscape = landscape;
        this.temperature = landscape.model().usesCalculator()
                ? landscape.units().fromKelvin(ROOM_KELVIN)
                : DEFAULT_TEMPERATURE * landscape.model().scale().depth();
    }

    /** An export of everything, in Å, that overwrites nothing. */
    public static Export of(Landscape landscape) {
        return new Export(landscape);
    }

    /** Keeps only minima, or only saddles. */
    public Export kind(Kind kind) {
        this.kind = kind;
        return this;
    }

    /** Keeps only the lowest of each kind; in a network, the lowest minima and all the saddles between them. */
    public Export lowest(int count) {
        if (count < 1) {
            throw new BadInputException("the number of lowest structures must be at least 1, found " + count);
        }
        lowest = count;
        return this;
    }

    /** Keeps only structures with energies in this range, either end of which may be infinite. */
    public Export energyRange(double min, double max) {
        if (!(min <= max)) {
            throw new BadInputException("there are no energies from " + min + " up to " + max);
        }
        minEnergy = min;
        maxEnergy = max;
        return this;
    }

    /** Keeps only structures at most this far above the lowest minimum. */
    public Export window(double height) {
        if (!(height >= 0)) {
            throw new BadInputException("the energy window must not be negative, found " + height);
        }
        window = height;
        return this;
    }

    /**
     * Sets k<sub>B</sub>T for the rates in CSV. By default it is a fifth of a contact's depth, or 298.15 K with a
     * calculator.
     */
    public Export temperature(double reduced) {
        temperature = Require.positive("the temperature", reduced);
        return this;
    }

    /** Sets the energy between the levels of a disconnectivity graph, in SVG and for disconnectionDPS. */
    public Export levelSpacing(double spacing) {
        levelSpacing = spacing;
        return this;
    }

    /**
     * Leaves the saddles and minima above this energy out of the graph in SVG, which may part it into several trees.
     */
    public Export ceiling(double energy) {
        if (Double.isNaN(energy)) {
            throw new BadInputException("the ceiling must be a number");
        }
        ceiling = energy;
        return this;
    }

    /** Also draws, in SVG, the minima that no known saddles join to a tree. */
    public Export strays(boolean shown) {
        strays = shown;
        return this;
    }

    /** Sets what the colours in SVG stand for; by default, the motif. */
    public Export colourBy(Colouring property) {
        colouring = property;
        return this;
    }

    /** Labels the SVG in eV or in reduced units. By default real elements get eV, and model clusters do not. */
    public Export electronVolts(boolean shown) {
        if (shown && !landscape.units().knowsElectronVolts()) {
            throw new BadInputException(
                    "this model has no unit of energy for its elements, so it cannot be drawn in eV");
        }
        electronVolts = shown;
        return this;
    }

    /** Sets the unit of length in XYZ, SDF, PDB and CML. */
    public Export lengthUnit(LengthUnit unit) {
        this.unit = unit;
        return this;
    }

    /** Allows existing files to be replaced. */
    public Export overwrite(boolean allowed) {
        overwrite = allowed;
        return this;
    }

    /**
     * Writes a file, or for {@link ExportFormat#PATHSAMPLE} a directory.
     *
     * @throws BadInputException if the target exists and may not be replaced, or nothing passes the filters
     */
    public Written write(ExportFormat format, Path target) throws IOException {
        Exporter exporter = format.exporter();
        if (kind == Kind.SADDLES && exporter.content() != Content.STRUCTURES && exporter.content() != Content.SADDLES) {
            throw new BadInputException(format.name().toLowerCase(Locale.ROOT) + " cannot hold saddles without minima");
        }
        if (exporter.content() == Content.SADDLES
                && (kind == Kind.MINIMA || !landscape.model().usesCalculator())) {
            throw new BadInputException("rxn holds the reactions of a calculator's saddles; for "
                    + (kind == Kind.MINIMA
                            ? "minima"
                            : "potential " + landscape.model().potential().name() + ", which knows no bonds,")
                    + " take sdf");
        }
        exporter.files(target).forEach(file -> SafeFiles.requireWritable(file, overwrite));
        List<Minimum> minima = kind == Kind.SADDLES || exporter.content() == Content.SADDLES
                ? List.of()
                : inRange(landscape.minima()).limit(lowest).toList();
        List<Saddle> saddles = kind == Kind.MINIMA ? List.of() : saddlesFor(exporter.content(), minima);
        if (minima.isEmpty() && saddles.isEmpty()) {
            throw new BadInputException("nothing passes the filters, of "
                    + landscape.minima().size() + " minima and "
                    + landscape.saddles().size() + " saddles");
        }
        boolean unfiltered = lowest == Integer.MAX_VALUE
                && Stream.of(minEnergy, maxEnergy, window).allMatch(limit -> limit.isInfinite());
        FigureStyle style = new FigureStyle(unfiltered, ceiling, strays, colouring, electronVolts);
        Selection selection =
                exporter.narrowed(new Selection(landscape, minima, saddles, unit, temperature, levelSpacing, style));
        exporter.write(selection, target);
        return new Written(selection.minima().size(), selection.saddles().size());
    }

    private List<Saddle> saddlesFor(Content content, List<Minimum> minima) {
        BitSet kept = new BitSet();
        minima.forEach(minimum -> kept.set(minimum.id()));
        return switch (content) {
            case STRUCTURES, SADDLES ->
                inRange(landscape.saddles()).limit(lowest).toList();
            case NETWORK ->
                inRange(landscape.saddles())
                        .filter(saddle -> kept.get(saddle.minimumA().id())
                                && (saddle.leadsToFragments()
                                        || kept.get(saddle.minimumB().id())))
                        .toList();
            case MINIMA -> List.of();
        };
    }

    private <T extends StationaryStructure> Stream<T> inRange(List<T> structures) {
        return structures.stream()
                .filter(structure -> structure.energy() >= minEnergy
                        && structure.energy() <= maxEnergy
                        && structure.energy() - landscape.lowest().energy() <= window);
    }
}

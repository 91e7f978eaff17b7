package org.switchback.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.io.eam.EamTables;
import org.switchback.potential.Bond;
import org.switchback.potential.CurvedSurface;
import org.switchback.potential.Potential;
import org.switchback.potential.TabulatedMetal;

/**
 * An embedded-atom potential in eV and Å, from tables in LAMMPS's styles {@code eam}, {@code eam/alloy} or
 * {@code eam/fs}. It holds their whole text, so a stored run needs no file.
 *
 * <pre>{@code
 * ModelOptions options = ModelOptions.defaults().withPotential(Eam.read(Path.of("CuNi.eam.alloy")));
 * }</pre>
 */
public final class Eam implements Potential {
    private static final long serialVersionUID = 1L;

    /** Further tables, of one element each, are called table:2 and so on. */
    private static final String TABLE = "table";

    /** In bytes: several times the largest published tables. */
    private static final int LARGEST_FILE = 100_000_000;

    private final SortedMap<String, String> tables;
    private transient volatile @Nullable TabulatedMetal metal;

    /** A potential that still lacks its table, for the list of services. */
    public Eam() {
        this(new TreeMap<>());
    }

    private Eam(SortedMap<String, String> tables) {
        this.tables = tables;
    }

    /**
     * Reads one table of any style, or several of the style {@code eam}, which make an alloy. The style is told from
     * the contents.
     *
     * @throws BadInputException naming the file, the line and the cause
     */
    public static Eam read(Path... files) {
        SortedMap<String, String> tables = new TreeMap<>();
        Map<String, String> named = new LinkedHashMap<>();
        for (Path file : files) {
            String text = textOf(file);
            tables.put(tables.isEmpty() ? TABLE : TABLE + ":" + (tables.size() + 1), text);
            if (named.put(file.toString(), text) != null) {
                throw new BadInputException(file + " is given twice");
            }
        }
        Eam potential = new Eam(tables);
        potential.metal = EamTables.parse(named);
        return potential;
    }

    private static String textOf(Path file) {
        try (InputStream bytes = Files.newInputStream(file);
                InputStream plain = file.toString().endsWith(".gz") ? new GZIPInputStream(bytes) : bytes) {
            byte[] all = plain.readNBytes(LARGEST_FILE + 1);
            if (all.length > LARGEST_FILE) {
                throw new BadInputException(file + ": a table may have at most 100 MB");
            }
            return new String(all, StandardCharsets.UTF_8);
        } catch (NoSuchFileException failure) {
            throw new BadInputException(file + ": no such file", failure);
        } catch (IOException failure) {
            throw new BadInputException(file + ": cannot be read (" + failure.getMessage() + ")", failure);
        }
    }

    private TabulatedMetal metal() {
        TabulatedMetal parsed = metal;
        if (parsed == null) {
            if (tables.isEmpty()) {
                throw new BadInputException("potential eam needs its table; give --table FILE");
            }
            parsed = EamTables.parse(tables);
            metal = parsed;
        }
        return parsed;
    }

    private TabulatedMetal metalOf(List<String> labels) {
        List<String> held = metal().elements();
        List<String> missing = labels.stream()
                .distinct()
                .filter(label -> !held.contains(label))
                .toList();
        if (!missing.isEmpty()) {
            throw new BadInputException(
                    "the table has no " + String.join(", ", missing) + ", only " + String.join(", ", held));
        }
        return metal();
    }

    @Override
    public String name() {
        return "eam";
    }

    @Override
    public CurvedSurface surface(List<String> labels) {
        return metalOf(labels).surface(labels);
    }

    @Override
    public Bond bond(String first, String second) {
        return metalOf(List.of(first, second)).bond(first, second);
    }

    @Override
    public Map<String, String> textParameters() {
        return new TreeMap<>(tables);
    }

    @Override
    public Eam withTextParameters(Map<String, String> changes) {
        SortedMap<String, String> changed = new TreeMap<>(tables);
        changes.forEach((key, text) -> {
            if (!key.matches(TABLE + "(:\\d+)?")) {
                throw new BadInputException("potential eam takes only tables, not '" + key + "'");
            }
            changed.put(key, text);
        });
        return changed.equals(tables) ? this : new Eam(changed);
    }

    @Override
    public Set<String> elements() {
        return tables.isEmpty() ? Set.of() : Set.copyOf(metal().elements());
    }

    @Override
    public Eam forSpecies(List<String> species) {
        metalOf(species);
        return this;
    }

    @Override
    public String describe(List<String> species) {
        return String.format(
                Locale.ROOT,
                "%s from %s, cut off at %.2f angstrom",
                String.join(", ", species),
                tables.size() == 1 ? "the table" : "the tables",
                metal().cutoff());
    }

    @Override
    public OptionalDouble angstroms(List<String> species) {
        return OptionalDouble.of(1);
    }

    @Override
    public OptionalDouble electronVolts(List<String> species) {
        return OptionalDouble.of(1);
    }
}

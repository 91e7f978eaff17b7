package org.switchback.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** A user's table of published global minima. They serve only as targets to stop at. */
final class KnownMinima {
    private KnownMinima() {}

    /** The energy for each size, from lines that begin with the two. The first line may be a heading. */
    static SortedMap<Integer, Double> read(Path table) throws IOException {
        SortedMap<Integer, Double> energies = new TreeMap<>();
        List<String> lines = Files.readAllLines(table);
        for (int line = 0; line < lines.size(); line++) {
            String[] fields = lines.get(line).strip().split("\\s+", -1);
            if (fields.length > 1 && fields[0].matches("\\d{1,4}") && fields[1].matches("-\\d+(\\.\\d+)?")) {
                energies.put(Integer.parseInt(fields[0]), Double.parseDouble(fields[1]));
            } else if (line > 0 && !fields[0].isEmpty()) {
                throw new IOException(table + ", line " + (line + 1) + ": expected a number of atoms and an energy");
            }
        }
        return energies;
    }
}

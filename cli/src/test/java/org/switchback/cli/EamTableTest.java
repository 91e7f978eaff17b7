package org.switchback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables on the command line. The one here is Gupta's copper, so its energies are known. */
class EamTableTest {
    private static final int ROWS = 2000;

    @TempDir
    Path folder;

    private static String rows(double step, DoubleUnaryOperator function) {
        return IntStream.range(0, ROWS)
                .mapToObj(row -> function.applyAsDouble(row * step) + "\n")
                .collect(Collectors.joining());
    }

    private static String copper() {
        return "UNITS: metal\n\n\n1 Cu\n" + ROWS + " 0.05 " + ROWS + " 0.01 19.9\n29 63.5 3.6 fcc\n"
                + rows(0.05, density -> -Math.sqrt(density))
                + rows(0.01, r -> 1.224 * 1.224 * Math.exp(-2 * 2.278 * (r / 2.556 - 1)))
                + rows(0.01, r -> r * 2 * 0.0855 * Math.exp(-10.96 * (r / 2.556 - 1)));
    }

    private Outcome explore(String formula, Path table) {
        return Outcome.of(
                "explore --json --goal lowest --seed 1 --threads 1 --max-evaluations 4e4 --target-energy -108.9675eV --atoms",
                formula,
                "--table",
                table,
                "-o",
                folder.resolve("run"));
    }

    @Test
    void aRunKeepsItsTableAndAStructureFileAsksForIt() throws IOException {
        Path table = Files.writeString(folder.resolve("copper"), copper());
        Path run = folder.resolve("run");
        // Cambridge Cluster Database.
        assertThat(explore("Cu38", table).json().get("lowest_energy_ev").asDouble())
                .isCloseTo(-108.96759055, within(1e-5));

        Path minima = run.resolve("minima.xyz");
        assertThat(Files.readString(minima)).doesNotContain("copper");
        Outcome.of("minimize -o -", minima).refused("--table FILE");
        JsonNode read =
                Outcome.of("inspect --json", minima, "--table", table).json().get(0);
        assertThat(read.get("energy_ev").asDouble()).isCloseTo(-108.96759055, within(1e-5));

        for (String name : List.of("lowest.sdf", "lowest.pdb")) {
            Path exported = folder.resolve(name);
            Outcome.of("export --kind minima --lowest 1", run, "-o", exported).succeeded();
            Outcome.of("minimize -o -", exported).refused("--table FILE");
            JsonNode again = Outcome.of("inspect --json", exported, "--table", table)
                    .json()
                    .get(0);
            assertThat(again.get("energy_ev").asDouble()).isCloseTo(-108.96759055, within(1e-3));
        }

        Files.writeString(table, copper().replace("19.9", "9.9"));
        Outcome.of("explore --resume -o", run, "--table", table).refused("the catalogue's potential is eam", "sha256:");
        Files.delete(table);
        JsonNode resumed = Outcome.of(
                        "explore --json --resume --goal catalogue --threads 1 --max-evaluations 5000",
                        minima,
                        "-o",
                        run)
                .json();
        assertThat(resumed.get("saddles").asInt()).isPositive();
        Outcome.of("merge", run, run, "-o", folder.resolve("merged")).succeeded();
    }

    @Test
    void aMissingElementOrTableIsNamed() throws IOException {
        Path table = Files.writeString(folder.resolve("copper"), copper());
        explore("Cu6Au7", table).refused("the table has no Au, only Cu");
        explore("Cu13", folder.resolve("absent")).refused("absent: no such file");
        Outcome.of("explore --atoms Cu13 --potential eam").refused("--table FILE");
        Outcome.of("explore --atoms Cu13 --potential gupta --table", table).refused("--table is for --potential eam");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 | UNITS: real | line 1: expected UNITS: metal",
                "4 | 2 Cu | line 4: expected an eam, eam/alloy or eam/fs table",
                "5 | 2000 0.05 2000 0.01 | line 5: expected the five numbers",
                "5 | 2e9 0.05 2000 0.01 19.9 | line 5: expected Nrho from 5",
                "5 | 2000 0.05 2000 -0.01 19.9 | line 5: expected dr above 0",
                "5 | 2000 0.05 2000 0.01 50 | line 5: the cutoff 50 lies beyond",
                "100 | NaN | line 100: expected a value of the embedding energy of Cu",
                "3000 | 1,5 | line 3000: expected a value of the density of Cu",
                "3000 | # lost | ends after 1999 of the 2000 values of the pair Cu-Cu",
                "3000 | 1 1 | line 6006: more follows"
            })
    void damageGetsOneLineWithItsPlace(int line, String text, String cause) throws IOException {
        List<String> lines = new ArrayList<>(copper().lines().toList());
        lines.set(line - 1, text);
        explore("Cu13", Files.write(folder.resolve("damaged.eam.alloy"), lines)).refused("damaged.eam.alloy: ", cause);
    }
}

package org.switchback.cli.viewing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.Motif;
import org.switchback.geometry.Contacts;
import org.switchback.geometry.Motifs;
import org.switchback.io.StructureFiles;
import org.switchback.plugin.descriptors.MotifDescriptor;
import org.switchback.plugin.descriptors.MotifResult;
import org.switchback.plugin.structure.Containers;

class MotifsAgainstPeersTest {
    /** By the number that LAMMPS's cna/atom gives. It has no name for an atom on a fivefold axis. */
    private static final List<String> SITES = List.of("", "fcc", "hcp", "bcc", "icosahedral", "other");

    /** Uranium has no potential, so nothing is known of the specimens but their coordinates. */
    private static final String ELEMENT = "U";

    @TempDir
    Path folder;

    @Test
    void eachAtomAndTheOrderParametersAgreeWithLammps() throws Exception {
        Path lammps = Programs.onPath("lmp");
        Set<String> seen = new HashSet<>();
        for (double[] points : specimens()) {
            JsonNode ours = inspect(points);
            List<double[]> theirs = analyse(lammps, points);
            for (int atom = 0; atom < points.length / 3; atom++) {
                String site = ours.get("sites").get(atom).asText();
                seen.add(site);
                assertThat(site.replace("decahedral", "other"))
                        .as("atom %d of %d", atom + 1, points.length / 3)
                        .isEqualTo(SITES.get((int) theirs.get(atom)[0]));
            }
            assertThat(ours.get("q4").asDouble()).isCloseTo(overall(theirs, 2, 4), within(1e-9));
            assertThat(ours.get("q6").asDouble()).isCloseTo(overall(theirs, 21, 6), within(1e-9));
        }
        assertThat(seen).hasSize(6);
    }

    /** The bottoms of the funnels of 38 and 75 atoms, some disordered minima, and a shaken piece of bcc. */
    private List<double[]> specimens() throws IOException {
        Path bottoms = Path.of(System.getProperty("switchback.root"), "cli/src/test/resources/motifs");
        List<IAtomContainer> minima = new ArrayList<>(StructureFiles.read(bottoms.resolve("lj38-bottoms.xyz")));
        minima.addAll(StructureFiles.read(bottoms.resolve("lj75-bottoms.xyz")));
        Path run = folder.resolve("lj30");
        Commands.succeed("explore", "--atoms", 30, "--seed", 1, "--max-evaluations", "2e4", "-o", run);
        List<IAtomContainer> found = StructureFiles.read(run.resolve("minima.xyz"));
        minima.addAll(found.subList(found.size() - 3, found.size()));
        List<double[]> specimens =
                new ArrayList<>(minima.stream().map(Containers::coordinates).toList());
        Random random = new Random(1);
        specimens.add(IntStream.range(0, 7 * 7 * 7)
                .mapToObj(i -> new int[] {i % 7, i / 7 % 7, i / 49})
                .filter(site -> site[0] % 2 == site[1] % 2 && site[1] % 2 == site[2] % 2)
                .flatMapToInt(Arrays::stream)
                .mapToDouble(step -> 1.43 * step + random.nextDouble(-0.02, 0.02))
                .toArray());
        return specimens;
    }

    private JsonNode inspect(double[] points) throws IOException {
        StringBuilder text = new StringBuilder(points.length / 3 + "\n\n");
        for (int i = 0; i < points.length; i += 3) {
            text.append(ELEMENT + " " + points[i] + " " + points[i + 1] + " " + points[i + 2] + "\n");
        }
        Path file = Files.writeString(folder.resolve("specimen.xyz"), text);
        return new ObjectMapper()
                .readTree(Commands.succeed("inspect", file, "--json"))
                .get(0);
    }

    /** For each atom: its site, its neighbours, then for l = 4 and 6 its own Q and the unit vector of its harmonics. */
    private List<double[]> analyse(Path lammps, double[] points) throws Exception {
        Contacts alike = new Contacts(new int[points.length / 3], new double[][] {{1}}, 1, 3);
        double cutOff = new Motifs(alike).cutOff(points);
        StringBuilder script = new StringBuilder("""
                boundary f f f
                region box block -60 60 -60 60 -60 60
                create_box 1 box
                mass 1 1
                """);
        for (int i = 0; i < points.length; i += 3) {
            script.append(
                    "create_atoms 1 single " + points[i] + " " + points[i + 1] + " " + points[i + 2] + " units box\n");
        }
        script.append("""
                pair_style zero 11
                pair_coeff * *
                compute site all cna/atom %1$s
                compute count all coord/atom cutoff %1$s
                compute four all orientorder/atom nnn NULL degrees 1 4 components 4 cutoff %1$s
                compute six all orientorder/atom nnn NULL degrees 1 6 components 6 cutoff %1$s
                dump out all custom 1 atoms.txt c_site c_count c_four[*] c_six[*]
                dump_modify out sort id format float %%.15g
                run 0
                """.formatted(cutOff));
        Files.writeString(folder.resolve("in.lammps"), script);
        Commands.Outcome outcome = Programs.run(folder, lammps, "-in", "in.lammps", "-log", "none");
        assertThat(outcome.exit()).as(outcome.out() + outcome.err()).isZero();
        List<String> lines = Files.readAllLines(folder.resolve("atoms.txt"));
        return lines.subList(lines.size() - points.length / 3, lines.size()).stream()
                .map(line -> Arrays.stream(line.trim().split("\\s+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    /** The mean over all bonds is that of the atoms' vectors, each weighted by its number of bonds. */
    private static double overall(List<double[]> atoms, int column, int l) {
        double[] sum = new double[2 * (2 * l + 1)];
        double bonds = 0;
        for (double[] atom : atoms) {
            bonds += atom[1];
            for (int i = 0; i < sum.length; i++) {
                sum[i] += atom[1] * atom[column] * atom[column + 1 + i];
            }
        }
        return Math.sqrt(Arrays.stream(sum).map(x -> x * x).sum()) / bonds;
    }

    /** As Wales and Doye (1997) and Leary and Doye (1999) describe them. */
    @Test
    void theCambridgeMinimaHaveTheirPublishedMotifs() throws IOException {
        Path file = Path.of(System.getProperty("switchback.root"), "../shared/public/lj-global-minima.xyz");
        assumeTrue(Files.exists(file), "needs ../shared/public");
        Map<Motif, List<Integer>> sizes = new HashMap<>();
        for (IAtomContainer minimum : StructureFiles.read(file)) {
            Motif motif =
                    ((MotifResult) new MotifDescriptor().calculate(minimum).getValue()).motif();
            sizes.computeIfAbsent(motif, key -> new ArrayList<>()).add(minimum.getAtomCount());
        }
        assertThat(sizes.get(Motif.CLOSE_PACKED)).containsExactly(38);
        assertThat(sizes.get(Motif.DECAHEDRAL)).containsExactly(75, 76, 77, 102, 103, 104);
        assertThat(sizes.get(Motif.ICOSAHEDRAL)).contains(13, 31, 39, 55, 74, 78, 147);
        assertThat(sizes.get(Motif.POLYTETRAHEDRAL)).contains(5, 7, 19, 23, 26, 29);
        assertThat(sizes.get(Motif.OTHER)).containsExactly(3, 6, 98);
    }

    @Test
    void theFilesAndTheClosingTableNameTheMotif() throws IOException {
        Path run = folder.resolve("lj13");
        String printed = Commands.succeed("explore", "--atoms", 13, "--seed", 1, "--max-evaluations", "1e5", "-o", run);
        assertThat(printed).containsPattern("-44.326801 .* Ih .* icosahedral");
        List<String> rows = Files.readAllLines(run.resolve("minima.csv"));
        assertThat(rows.get(0)).contains(",motif,q4,q6");
        assertThat(rows.get(1)).contains(",icosahedral,0.000000,0.0414");
        assertThat(Files.readAllLines(run.resolve("minima.xyz")).get(1)).contains("motif=icosahedral", "q6=0.0414");
    }
}

package org.switchback.plugin.symmetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.switchback.explore.PointGroup;
import org.switchback.geometry.Identity;
import org.switchback.plugin.identity.Scrambler;
import org.switchback.plugin.identity.Specimen;

/** Against the point groups and separately counted orders listed for the Cambridge Cluster Database's minima. */
class GlobalMinimaSymmetryTest {
    /** The list flags its symbols for these (D2d, I, D2d) as at odds with their orders (4, 10, 4). */
    private static final Map<Integer, String> SETTLED = Map.of(139, "C2v", 141, "C5v", 143, "C2v");

    @Test
    void everyMinimumHasItsListedGroupInAnyDisguise() throws IOException {
        Path folder = Path.of(System.getProperty("switchback.root"), "..", "shared", "public");
        assumeTrue(Files.isDirectory(folder), "needs ../shared/public");
        List<String> rows = Files.readAllLines(folder.resolve("lj-global-minima.tsv"));
        List<Specimen> minima = Specimen.read(folder.resolve("lj-global-minima.xyz"));
        assertThat(minima).hasSize(148);
        Scrambler scrambler = new Scrambler(1);
        for (Specimen minimum : minima) {
            String[] row = rows.get(minimum.atoms() - 1).split("\t", -1);
            PointGroup listed = new PointGroup(SETTLED.getOrDefault(minimum.atoms(), row[2]), Integer.parseInt(row[3]));
            Identity identity = minimum.identity(false);
            double[] copy = Scrambler.round(scrambler.scramble(minimum.points, minimum.labels, 3), 4);
            assertThat(identity.pointGroup(minimum.points)).as("LJ" + row[0]).isEqualTo(listed);
            assertThat(identity.pointGroup(copy)).as("LJ" + row[0]).isEqualTo(listed);
            assertThat(identity.same(minimum.points, copy, 2e-4))
                    .as("LJ" + row[0])
                    .isTrue();
        }
    }
}

package org.switchback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.explore.Catalogue;
import org.switchback.explore.SaddleEntry;
import org.switchback.io.LandscapeDirectory;
import org.switchback.io.StructureFiles;
import org.switchback.network.EndRecovery;
import org.switchback.numeric.Geometry;
import org.switchback.numeric.Vectors;
import org.switchback.plugin.structure.Containers;
import org.switchback.potential.LennardJones;
import org.switchback.potential.Surface;

class ConnectCommandTest {
    private static final Path SAMPLES = Path.of(System.getProperty("switchback.root"), "samples");
    private static final Path ENDS = SAMPLES.resolve("lj38-ends.xyz");

    // From the Cambridge Cluster Database, and Doye, Miller and Wales (1999).
    private static final double FCC = -173.928427;
    private static final double ICOSAHEDRAL = -173.252378;
    private static final double LOWEST_ROUTE = -169.709157;

    @TempDir
    Path folder;

    @Test
    void theTwoFunnelsOfLj38AreJoinedInOneContinuousMovie() throws IOException {
        Path run = folder.resolve("run");
        JsonNode summary = Outcome.of("connect", ENDS, "--first --seed 1 --output-units reduced --json -q -o", run)
                .json();

        assertThat(summary.get("evaluations").asLong()).isLessThan(80_000);
        assertThat(summary.at("/route/highest_energy").asDouble()).isBetween(LOWEST_ROUTE - 1e-6, -160.0);
        List<IAtomContainer> movie = StructureFiles.read(run.resolve("route.xyz"));
        Surface surface = new LennardJones().surface(Collections.nCopies(38, "Ar"));
        double[] energies = movie.stream()
                .mapToDouble(frame -> surface.energyAndGradient(Containers.coordinates(frame), new double[114]))
                .toArray();
        assertThat(energies[0]).isCloseTo(FCC, within(1e-6));
        assertThat(energies[energies.length - 1]).isCloseTo(ICOSAHEDRAL, within(1e-6));
        assertThat(Arrays.stream(energies).max().orElseThrow())
                .isCloseTo(summary.at("/route/highest_energy").asDouble(), within(1e-6));
        for (int frame = 1; frame < movie.size(); frame++) {
            double[] move = Containers.coordinates(movie.get(frame));
            Vectors.addScaled(move, -1, Containers.coordinates(movie.get(frame - 1)));
            assertThat(Geometry.largestMove(move)).isLessThan(0.06);
        }
    }

    @Test
    void noRouteIsSaidPlainlyAndTheRunGoesOn() {
        Path run = folder.resolve("run");
        Outcome stopped = Outcome.of("connect", ENDS, "--seed 1 --max-evaluations 100 -q -o", run);

        assertThat(stopped.exit()).isEqualTo(1);
        assertThat(stopped.err()).hasLineCount(1).contains("no route between minima 1 and 2", "connect --resume");
        assertThat(run.resolve("route.xyz")).doesNotExist();
        assertThat(Outcome.of("connect --resume --first -q -o", run).succeeded().out())
                .contains("a route was found", "highest", "route.xyz");
        assertThat(run.resolve("route.xyz")).exists();
    }

    /** The budgets take each run through a change of method: strings to flooding, scouting to flooding, wide to map. */
    @ParameterizedTest
    @CsvSource({
        "connect, --seed 2, 4000, 150000",
        "explore, --seed 2 --goal map --lowest 20, 300000, 300000",
        "explore, --seed 2, 700000, 200000"
    })
    void threadsAndResumingGiveTheSameCatalogue(String command, String flags, long first, long second)
            throws IOException {
        Path whole = folder.resolve("whole");
        Path pieces = folder.resolve("pieces");
        Outcome.of(command, ENDS, flags, "-q --threads 2 --max-evaluations", first + second, "-o", whole)
                .succeeded();
        Outcome.of(command, ENDS, flags, "-q --threads 1 --max-evaluations", first, "-o", pieces);
        Outcome.of(command, ENDS, "--resume -q --threads 1 --max-evaluations", second / 2, "-o", pieces)
                .succeeded();
        Outcome.of(command, "--resume -q --threads 3 --max-evaluations", second / 2, "-o", pieces)
                .succeeded();

        for (String view : List.of("minima.csv", "saddles.csv")) {
            assertThat(pieces.resolve(view)).hasSameTextualContentAs(whole.resolve(view));
        }
        assertThat(Outcome.of("path", pieces, "1 1").succeeded().out()).contains("no steps");
        assertThat(LandscapeDirectory.at(pieces).read().data().catalogue().saddles())
                .allMatch(saddle -> saddle.knownEnds() != null);
    }

    @Test
    void idsAndFilesNameEndsInAStoredRunWhichGrows() throws IOException {
        Path run = folder.resolve("run");
        JsonNode lowest = Outcome.of(
                        "explore --atoms 13 --goal lowest --seed 1 --max-evaluations 5000 --json -q -o", run)
                .json();
        assertThat(lowest.get("saddles").asInt()).isZero();
        int other = lowest.get("lowest_id").asInt() == 1 ? 2 : 1;

        JsonNode joined =
                Outcome.of("connect", other, "lowest --first --json -q -o", run).json();
        assertThat(joined.at("/route/from").asInt()).isEqualTo(other);
        assertThat(joined.at("/route/to")).isEqualTo(lowest.get("lowest_id"));
        assertThat(Outcome.of("path", run, other, SAMPLES.resolve("lj13.xyz"), "--json")
                        .json()
                        .get("to")
                        .asInt())
                .isPositive();

        JsonNode frames = Outcome.of("inspect", run.resolve("route.xyz"), "--json --catalogue", run)
                .json();
        List<IAtomContainer> movie = StructureFiles.read(run.resolve("route.xyz"));
        int saddles = 0;
        for (int frame = 0; frame < movie.size(); frame++) {
            String kind = Containers.text(movie.get(frame), "kind");
            if (!kind.equals("path")) {
                assertThat(frames.get(frame).get("kind").asText()).isEqualTo(kind);
                assertThat(frames.get(frame).get("id").asText()).isEqualTo(Containers.text(movie.get(frame), "id"));
                saddles += kind.equals("saddle") ? 1 : 0;
            }
        }
        assertThat(saddles).isEqualTo(joined.at("/route/steps").asInt()).isPositive();
        Outcome.of("connect 1 9999 -o", run).refused("no minimum 9999");
    }

    @Test
    void exploreSaysWhatEachStartBecameAndInspectFindsIt() throws IOException {
        Path run = folder.resolve("run");
        assertThat(Outcome.of("explore", SAMPLES.resolve("lj38.xyz"), "--max-evaluations 1 -q -o", run)
                        .succeeded()
                        .out())
                .contains("The start became minimum 1");

        JsonNode frames = Outcome.of("inspect", ENDS, "--json --catalogue", run).json();
        assertThat(frames.get(0).get("id").asInt()).isEqualTo(1);
        assertThat(frames.get(1).get("id").isNull()).isTrue();
        assertThat(Outcome.of("explore", ENDS, "--resume --max-evaluations 1 -q -o", run)
                        .succeeded()
                        .out())
                .contains("The starts became minima 1, 2");
        Outcome.of("inspect", SAMPLES.resolve("lj7.xyz"), "--catalogue", run).refused("lj7.xyz", "38 Ar", "7 Ar");
    }

    @Test
    void mergedRunsKeepHowTheEndsLie() throws IOException {
        for (int seed = 1; seed <= 2; seed++) {
            Outcome.of("connect", ENDS, "--first -q --seed", seed, "-o", folder.resolve("run" + seed))
                    .succeeded();
        }
        Outcome.of("merge", folder.resolve("run1"), folder.resolve("run2"), "-o", folder.resolve("both"))
                .succeeded();

        Catalogue catalogue =
                LandscapeDirectory.at(folder.resolve("both")).read().data().catalogue();
        for (SaddleEntry saddle : catalogue.saddles()) {
            double[] stored = saddle.knownEnds().position(catalogue, saddle, 1);
            saddle.rememberEnds(null);
            assertThat(Vectors.distance(
                            stored, EndRecovery.endsOf(catalogue, saddle).position(catalogue, saddle, 1)))
                    .isLessThan(0.05);
        }
        assertThat(folder.resolve("both/route.xyz")).exists();
    }

    @Test
    void aUsersMovieIsKeptAndThatOfAReplacedRunGoes() throws IOException {
        Path run = folder.resolve("run");
        Path movie = run.resolve("route.xyz");
        String explore = "explore --atoms 7 --seed 1 --max-evaluations 2e4 --force -q -o";
        Outcome.of(explore, run).succeeded();
        Files.writeString(movie, "mine");

        Outcome.of("connect 1 2 --first -q -o", run).refused("route.xyz exists", "--force");
        Outcome.of(explore, run).succeeded();
        assertThat(movie).hasContent("mine");

        Outcome.of("connect 1 2 --first --force -q -o", run).succeeded();
        Outcome.of("connect 1 3 --first -q -o", run).succeeded();
        assertThat(StructureFiles.read(movie)).hasSizeGreaterThan(2);
        Outcome.of(explore, run).succeeded();
        assertThat(movie).doesNotExist();
    }

    @Test
    void aStoredRouteAboveTheCeilingIsFlaggedAndNewStartsAreNamed() {
        Path run = folder.resolve("run");
        Outcome.of("explore --atoms 7 --seed 1 --max-evaluations 2e4 -q -o", run)
                .succeeded();

        // No saddle of LJ7 lies below -15.45.
        assertThat(Outcome.of("connect 2 3 --max-energy -15.5 --max-evaluations 100 -q -o", run)
                        .err())
                .contains("this route rises above --max-energy -15.5");
        assertThat(Outcome.of("explore", run.resolve("minima.xyz"), "--resume --max-evaluations 100 -q -o", run)
                        .out())
                .contains("The starts became minima");
    }

    @Test
    void whatCannotBeConnectedIsRefused() {
        Path run = folder.resolve("run");
        Outcome.of("connect", SAMPLES.resolve("lj7.xyz"), SAMPLES.resolve("lj13.xyz"), "-o", run)
                .refused("lj13.xyz", "13 Ar", "7 Ar");
        Outcome.of("connect", SAMPLES.resolve("lj7.xyz"), "-o", run).refused("holds one structure");
        Outcome.of("connect", ENDS, ENDS, "-o", run).refused("several structures");
        Outcome.of("connect 1 2").refused("give -o DIR");
        Outcome.of("connect 1 2 -o", run).refused("no such directory");
        Outcome.of("connect").refused("give two ends");
        Outcome.of("explore --atoms 7 --goal connect -o", run).refused("two ends");
        assertThat(run).doesNotExist();
    }
}

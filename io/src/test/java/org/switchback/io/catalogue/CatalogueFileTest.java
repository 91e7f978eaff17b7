package org.switchback.io.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchback.BadInputException;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Continuous;
import org.switchback.explore.Goal;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.PointGroup;
import org.switchback.explore.RunState;
import org.switchback.explore.SearchProcess;
import org.switchback.explore.SearchSettings;
import org.switchback.explore.StationaryPoint;
import org.switchback.explore.StopReason;
import org.switchback.plugin.run.LandscapeData;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.plugin.units.UnitSystem;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.LennardJones;
import org.switchback.process.Cut;
import org.switchback.refine.Rejection;

/** The runs here are random numbers in the shape of a run, so that every stored field has a value of its own. */
class CatalogueFileTest {
    private static final String AWKWARD_LABEL = "é');DROP";

    @TempDir
    Path directory;

    private static StoredRun randomRun(Random random) {
        ClusterModel model = new ClusterModel(
                new LennardJones().withParameters(Map.of("sigma:B", 1 + random.nextDouble())),
                List.of("B", AWKWARD_LABEL, "B"),
                2 + random.nextInt(2));
        boolean chosen = random.nextBoolean();
        SearchSettings settings = new SearchSettings(
                random.nextLong(),
                any(Goal.values(), random),
                any(SearchProcess.values(), random),
                any(Cut.values(), random),
                chosen ? random.nextDouble() : null,
                chosen ? 2.0 : null,
                chosen ? random.nextDouble() : null,
                chosen ? null : -random.nextDouble(),
                random.nextBoolean(),
                chosen ? null : 0.01 * random.nextDouble(),
                chosen ? 1 + random.nextInt(99) : null,
                7,
                false,
                chosen ? new Continuous(random.nextDouble(), random.nextBoolean() ? null : 0.0) : null);
        UnitSystem units =
                new UnitSystem(random.nextDouble(), random.nextDouble(), Map.of("B", "Ar", AWKWARD_LABEL, "Kr"));
        StoredRun run = new StoredRun(
                LandscapeData.empty(model, settings, units),
                any(LengthUnit.values(), random),
                List.of(Job.begin(1, "say 'it'").withStarts("ab"), Job.begin(settings.seed(), "")));
        grow(run, random);
        return run;
    }

    private static <T> T any(T[] choices, Random random) {
        return choices[random.nextInt(choices.length)];
    }

    private static void grow(StoredRun run, Random random) {
        Catalogue catalogue = run.data().catalogue();
        for (int i = 0; i < 200; i++) {
            MinimumEntry fresh = catalogue.addMinimum(randomPoint(random), random.nextLong());
            MinimumEntry old = catalogue.minimum(1 + random.nextInt(fresh.id()));
            catalogue.addSaddle(
                    randomPoint(random)
                            .asSaddle(-random.nextDouble(), random.doubles(9).toArray()),
                    random.nextLong(),
                    fresh,
                    old);
            catalogue.addHits(old, random.nextInt(3));
            catalogue.addHits(catalogue.saddle(1 + random.nextInt(fresh.id())), random.nextInt(3));
            catalogue.setStartRecord(old, random.nextLong(), random.nextDouble());
        }
        RunState state = run.data().state();
        state.cost.evaluations = random.nextLong();
        state.cost.certificationHessians = random.nextLong();
        state.cost.saddleAttempts = random.nextLong();
        state.cost.saddleSuccesses = random.nextLong();
        Arrays.stream(Rejection.values()).forEach(reason -> state.cost.reject(reason, random.nextInt(999)));
        state.rounds = random.nextLong();
        state.legs = random.nextLong();
        state.overspent = random.nextLong();
        state.seconds = random.nextDouble();
        state.diffusionTime = random.nextDouble();
        state.strategyMemory = new byte[random.nextInt(3)];
        random.nextBytes(state.strategyMemory);
        state.stopReason = random.nextBoolean() ? null : any(StopReason.values(), random);
    }

    private static StationaryPoint randomPoint(Random random) {
        return StationaryPoint.minimum(
                -random.nextDouble(),
                Math.scalb(random.nextDouble(), -random.nextInt(1070)),
                random.doubles(9, -2, 2).toArray(),
                new PointGroup("C" + random.nextInt(5), 1 + random.nextInt(5)));
    }

    /** Boxed doubles are equal only if their bits are. */
    private static List<Object> entries(Catalogue catalogue) {
        List<Object> fields = new ArrayList<>();
        Stream.concat(catalogue.minima().stream(), catalogue.saddles().stream()).forEach(entry -> {
            StationaryPoint point = entry.point();
            Collections.addAll(fields, entry.id(), entry.hits(), entry.foundAt(), point.pointGroup());
            Collections.addAll(fields, point.energy(), point.gradientNorm(), point.eigenvalue());
            Stream.of(point.coordinates(), point.mode())
                    .flatMapToDouble(Arrays::stream)
                    .forEach(fields::add);
        });
        catalogue.minima().forEach(minimum -> Collections.addAll(fields, minimum.legs(), minimum.recentYield()));
        catalogue.saddles().forEach(saddle -> Collections.addAll(fields, saddle.minimumA(), saddle.minimumB()));
        return fields;
    }

    private static void assertSame(StoredRun read, StoredRun written) {
        Catalogue catalogue = written.data().catalogue();
        assertThat(entries(read.data().catalogue())).isEqualTo(entries(catalogue));
        assertThat(read.data().state())
                .usingRecursiveComparison()
                .isEqualTo(written.data().state());
        assertThat(read.data().catalogue().estimatedSaddles()).isEqualTo(catalogue.estimatedSaddles());
        assertThat(read.data().catalogue().model()).usingRecursiveComparison().isEqualTo(catalogue.model());
        assertThat(read.data().settings()).isEqualTo(written.data().settings());
        assertThat(read.data().units()).isEqualTo(written.data().units());
        assertThat(read.outputUnit()).isEqualTo(written.outputUnit());
        assertThat(read.jobs()).isEqualTo(written.jobs());
    }

    private StoredRun store() throws IOException {
        StoredRun run = randomRun(new Random(1));
        CatalogueWriter.create(directory, run, List.of());
        return run;
    }

    private Path file() {
        return directory.resolve(CatalogueFile.NAME);
    }

    private void alter(String sql) throws SQLException {
        try (Connection connection = Database.open(file());
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(sql);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 5000, 70000, 900000})
    void commitsRestoreEveryBit(long seed) throws IOException {
        Random random = new Random(seed);
        StoredRun run = randomRun(random);
        try (Committer committer = Committer.creating(directory, run, List.of())) {
            committer.roundEnded();
            grow(run, random);
            committer.finish();
        }
        assertSame(CatalogueFile.loadForWriting(directory, null), run);
    }

    @Test
    void aCheckpointHoldsTheRunAsItStood() throws IOException {
        StoredRun run = randomRun(new Random(1));
        Checkpoint checkpoint = Checkpoint.whole(run);
        grow(run, new Random(2));
        CatalogueWriter.create(directory, run.data(), checkpoint, List.of());

        StoredRun before = randomRun(new Random(1));
        assertSame(CatalogueFile.load(directory, null), new StoredRun(before.data(), run.outputUnit(), run.jobs()));
    }

    @Test
    void aReaderDelaysTheCommitButNotTheSearch() throws Exception {
        StoredRun run = store();
        try (Committer committer = Committer.continuing(directory, run)) {
            try (Connection reader = Database.open(file())) {
                reader.setAutoCommit(false);
                assertThat(Schema.firstValue(reader, "SELECT count(*) FROM minima"))
                        .isEqualTo("200");
                grow(run, new Random(2));
                committer.roundEnded();
                grow(run, new Random(3));
                committer.roundEnded();
                assertThat(Schema.firstValue(reader, "SELECT count(*) FROM minima"))
                        .isEqualTo("200");
            }
            committer.finish();
        }
        assertSame(CatalogueFile.load(directory, null), run);
    }

    @Test
    void aCommitThatFailsHalfWayLeavesNothing() throws Exception {
        StoredRun run = store();
        alter("CREATE TRIGGER fail BEFORE INSERT ON state BEGIN SELECT RAISE(FAIL, 'broken'); END");
        grow(run, new Random(2));

        try (Committer committer = Committer.continuing(directory, run)) {
            assertThatThrownBy(committer::finish).hasMessageContainingAll("cannot write", "broken", "--resume");
        }
        assertThat(CatalogueFile.read(directory).catalogue().saddles()).hasSize(200);
    }

    @Test
    void keepsWhatALaterReleaseMayAdd() throws Exception {
        StoredRun run = store();
        alter("INSERT INTO rejections VALUES ('new_reason', 7); INSERT INTO settings VALUES ('new_setting', 'x');"
                + "ALTER TABLE minima ADD COLUMN note TEXT; CREATE TABLE extra (x)");
        try (Committer committer = Committer.continuing(directory, run)) {
            grow(run, new Random(2));
            committer.finish();
        }

        assertSame(CatalogueFile.loadForWriting(directory, null), run);
        try (Connection connection = Database.open(file())) {
            assertThat(NamedValues.read(connection, "rejections").whole("new_reason"))
                    .isEqualTo(7);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            PRAGMA user_version = 4                                    | newer format version 4
            PRAGMA application_id = 0                                  | not a Switchback catalogue
            DELETE FROM minima WHERE id = 7                            | corrupt: minimum 7 is missing
            DELETE FROM minima WHERE id = 200                          | corrupt: a saddle leads to the missing minimum 200
            DELETE FROM saddle_structures WHERE id = 3                 | corrupt: saddle 3 does not match its checksum
            UPDATE saddles SET energy = energy + 1e-12 WHERE id = 5    | corrupt: saddle 5 does not match its checksum
            UPDATE minimum_structures SET coordinates = zeroblob(72)   | corrupt: minimum 1 does not match its checksum
            DELETE FROM settings WHERE name = 'seed'                   | corrupt: settings has no valid seed
            UPDATE settings SET value = 'x' WHERE name = 'goal'        | corrupt: settings gives the unknown goal 'x'
            UPDATE settings SET value = 'x' WHERE name = 'potential'   | unknown potential 'x'
            DROP TABLE saddles                                         | corrupt
            """)
    void namesWhatIsWrong(String sql, String message) throws Exception {
        store();
        alter(sql);
        assertThatThrownBy(() -> CatalogueFile.read(directory))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(file().toString(), message);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.0001, 0.5, 0.9})
    void refusesATruncatedFile(double share) throws IOException {
        store();
        byte[] bytes = Files.readAllBytes(file());
        Files.write(file(), Arrays.copyOf(bytes, (int) (share * bytes.length)));
        assertThatThrownBy(() -> CatalogueFile.read(directory))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("corrupt");
    }

    @Test
    void aNewFileIsSafeFromTheJournalOfAKilledRun() throws Exception {
        store();
        Path journal = directory.resolve(CatalogueFile.NAME + "-journal");
        byte[] hot;
        try (Connection connection = Database.open(file());
                Statement statement = connection.createStatement()) {
            statement.executeUpdate("PRAGMA synchronous = OFF; BEGIN; UPDATE minima SET hits = hits + 1");
            hot = Files.readAllBytes(journal);
        }
        Files.write(journal, hot);
        StoredRun other = randomRun(new Random(2));
        CatalogueWriter.create(directory, other, List.of());

        assertSame(CatalogueFile.load(directory, null), other);
    }

    @Test
    void aPathIsOnlyAPath() throws IOException {
        Path odd = Files.createDirectory(directory.resolve("a b%20#c&mode=memory"));
        StoredRun run = randomRun(new Random(1));
        CatalogueWriter.create(odd, run, List.of());
        assertSame(CatalogueFile.load(odd.resolve(CatalogueFile.NAME), null), run);
    }
}

package org.switchback.io.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.switchback.explore.Catalogue;
import org.switchback.io.LandscapeDirectory;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.LandscapeExplorer;

/** Starts from the LJ7 catalogue that release 1.0.0 wrote. */
class MigrationTest {
    private static final String LAYOUT = "SELECT group_concat(sql) FROM (SELECT sql FROM sqlite_schema ORDER BY name)";

    @TempDir
    Path folder;

    private Path old;
    private byte[] original;

    @BeforeEach
    void copyVersionOne() throws IOException {
        old = Files.createDirectory(folder.resolve("old"));
        try (InputStream fixture = getClass().getResourceAsStream("/catalogue/version-1.sqlite")) {
            original = fixture.readAllBytes();
        }
        Files.write(file(old), original);
    }

    private static Path file(Path directory) {
        return directory.resolve(CatalogueFile.NAME);
    }

    private static String ask(Path directory, String query) throws SQLException {
        try (Connection connection = Database.open(file(directory))) {
            return Schema.firstValue(connection, query);
        }
    }

    private void alter(String sql) throws SQLException {
        try (Connection connection = Database.open(file(old));
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(sql);
        }
    }

    private Landscape withTwoValues() throws IOException {
        Landscape landscape = LandscapeDirectory.at(old).read();
        landscape.data().catalogue().minimum(2).point().rememberLogProduct(Math.PI);
        landscape.data().catalogue().saddle(12).point().rememberLogProduct(-Math.E);
        return landscape;
    }

    private static List<Double> values(Path directory) throws IOException {
        Catalogue catalogue = CatalogueFile.read(directory).catalogue();
        return List.of(
                catalogue.minimum(2).point().knownLogProduct(),
                catalogue.saddle(12).point().knownLogProduct());
    }

    private static LandscapeExplorer brief() {
        return LandscapeExplorer.builder().maxEvaluations(1000).build();
    }

    @Test
    void aResumedFileGetsTheLayoutOfAMergedOne() throws Exception {
        Path merged = folder.resolve("merged");
        assertThat(LandscapeDirectory.at(merged).merge(List.of(old)).saddles()).hasSize(12);
        assertThat(file(old)).hasBinaryContent(original);

        assertThat(LandscapeDirectory.at(old).resume(brief()).saddles()).hasSize(12);

        assertThat(ask(old, "PRAGMA user_version")).isEqualTo("3").isEqualTo(ask(merged, "PRAGMA user_version"));
        assertThat(ask(old, LAYOUT)).contains("saddle_harmonics").isEqualTo(ask(merged, LAYOUT));
    }

    @Test
    void aCommitThatFailsLeavesTheOldVersion() throws Exception {
        alter("CREATE TRIGGER fail BEFORE INSERT ON state BEGIN SELECT RAISE(FAIL, 'broken'); END");
        String layout = ask(old, LAYOUT);

        assertThatThrownBy(() -> LandscapeDirectory.at(old).resume(brief())).hasMessageContaining("broken");

        assertThat(ask(old, "PRAGMA user_version")).isEqualTo("1");
        assertThat(ask(old, LAYOUT)).isEqualTo(layout);
    }

    @Test
    void nothingToKeepLeavesTheFileAlone() throws IOException {
        LandscapeDirectory directory = LandscapeDirectory.at(old);
        assertThat(directory.keepHarmonics(directory.read())).isTrue();
        assertThat(file(old)).hasBinaryContent(original);
    }

    @Test
    void harmonicDataSurvivesResumingAndMerging() throws IOException {
        assertThat(LandscapeDirectory.at(file(old)).keepHarmonics(withTwoValues()))
                .isTrue();
        LandscapeDirectory.at(old).resume(brief());
        LandscapeDirectory.at(folder.resolve("merged")).merge(List.of(old));

        assertThat(values(folder.resolve("merged"))).containsExactly(Math.PI, -Math.E);
    }

    @Test
    void aDamagedValueIsPassedOverAndReplaced() throws Exception {
        LandscapeDirectory.at(old).keepHarmonics(withTwoValues());
        alter("UPDATE minimum_harmonics SET log_product = 3");
        assertThat(values(old)).containsExactly(Double.NaN, -Math.E);

        LandscapeDirectory.at(old).keepHarmonics(withTwoValues());
        assertThat(values(old)).containsExactly(Math.PI, -Math.E);
    }

    @Test
    void valuesOfAReplacedRunAreNotStored() throws Exception {
        Landscape landscape = withTwoValues();
        alter("UPDATE minima SET energy = 0");
        LandscapeDirectory.at(old).keepHarmonics(landscape);
        assertThat(ask(old, "SELECT count(*) FROM minimum_harmonics")).isEqualTo("0");
    }

    @Test
    void aReaderMakesItGiveUp() throws Exception {
        Landscape landscape = withTwoValues();
        try (Connection reader = Database.open(file(old))) {
            reader.setAutoCommit(false);
            Schema.firstValue(reader, "SELECT count(*) FROM minima");
            assertThat(LandscapeDirectory.at(old).keepHarmonics(landscape)).isFalse();
        }
        assertThat(file(old)).hasBinaryContent(original);
    }

    @Test
    void aCatalogueOfVersionTwoOpensWholeAndGoesOn() throws IOException {
        Path stored = Files.createDirectory(folder.resolve("two"));
        try (InputStream fixture = getClass().getResourceAsStream("/catalogue/version-2.sqlite")) {
            Files.copy(fixture, file(stored));
        }
        Landscape landscape = LandscapeDirectory.at(stored).read();
        Catalogue catalogue = landscape.data().catalogue();

        assertThat(catalogue.saddles()).hasSize(12).allMatch(saddle -> saddle.knownEnds() != null);
        assertThat(catalogue.minima())
                .hasSize(4)
                .allMatch(minimum -> Double.isFinite(minimum.point().knownLogProduct()));
        assertThat(landscape.routeEnds()).containsExactly(landscape.minimum(1), landscape.minimum(3));
        assertThat(LandscapeDirectory.at(stored).resume(brief()).saddles()).hasSize(12);
    }

    @Test
    void twoMinimaOfVersionOneAreConnectedAndFilmed() throws IOException {
        Landscape landscape = LandscapeDirectory.at(old).connect(brief(), 2, 3);

        assertThat(old.resolve("route.xyz")).isNotEmptyFile();
        assertThat(landscape.reactions().reactions()).hasSize(12).allMatch(reaction -> reaction.getMappingCount() == 7);
    }
}

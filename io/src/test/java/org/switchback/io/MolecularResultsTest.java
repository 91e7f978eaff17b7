package org.switchback.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IChemObject;
import org.openscience.cdk.interfaces.IReaction;
import org.openscience.cdk.io.MDLRXNV2000Reader;
import org.openscience.cdk.silent.Reaction;
import org.switchback.BadInputException;
import org.switchback.explore.Catalogue;
import org.switchback.explore.SaddleEntry;
import org.switchback.io.catalogue.CatalogueFile;
import org.switchback.io.catalogue.CatalogueWriter;
import org.switchback.io.catalogue.Job;
import org.switchback.io.catalogue.StoredRun;
import org.switchback.io.export.Export;
import org.switchback.io.export.ExportFormat;
import org.switchback.io.export.Movies;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.LandscapeExplorer;
import org.switchback.plugin.Saddle;
import org.switchback.plugin.kinetics.Harmonics;
import org.switchback.plugin.kinetics.MovieFrame;
import org.switchback.plugin.kinetics.Pathways;
import org.switchback.plugin.run.LandscapeData;
import org.switchback.plugin.run.LandscapeUnion;
import org.switchback.plugin.run.Search;
import org.switchback.plugin.structure.Interpretation;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.plugin.units.ModelOptions;
import org.switchback.potential.ClusterModel;

/** All that is made of a calculator's catalogue, under a potential that throws if it is called. */
class MolecularResultsTest {
    private static final String FRAGMENTS = "[H][H].[C-]#[O+]";

    @TempDir
    Path folder;

    private Path stored;
    private Landscape landscape;

    @BeforeEach
    void read() throws IOException {
        stored = folder.resolve("stored");
        landscape = Molecular.read(Molecular.H2CO, stored);
        assertThat(landscape.model().potential()).isInstanceOf(Molecular.Forbidden.class);
    }

    private static List<CSVRecord> rows(Path file) throws IOException {
        return CSVFormat.RFC4180
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(Files.readString(file)))
                .getRecords();
    }

    @Test
    void minimaAreMoleculesAndSaddlesAreReactions() {
        assertThat(landscape.minima())
                .map(minimum -> minimum.smiles().orElseThrow())
                .containsExactly("C=O", "[CH]O", "[CH]O");
        assertThat(landscape.lowest().structure().bonds())
                .map(bond -> bond.getOrder().numeric())
                .containsExactlyInAnyOrder(1, 1, 2);
        assertThat(landscape.lowest().structure(LengthUnit.BOHR).getBondCount()).isEqualTo(3);
        assertThat(landscape.lowest().structure().getProperties())
                .containsEntry("smiles", "C=O")
                .doesNotContainKey("motif");

        Saddle shift = landscape.saddle(2);
        assertThat(shift.bondsBroken()).containsExactly("O1-H4");
        assertThat(shift.bondsMade()).containsExactly("C2-H4");
        assertThat(shift.reactionSmiles()).contains("[O:1]([C:2][H:3])[H:4]>>[O:1]=[C:2]([H:3])[H:4]");
        assertThat(shift.reaction().getProducts().getAtomContainer(0).bonds())
                .filteredOn(bond -> bond.is(IChemObject.REACTIVE_CENTER))
                .hasSize(1);
        assertThat(landscape.saddle(1).bondsBroken()).isEmpty();
        for (IReaction reaction : landscape.reactions().reactions()) {
            assertThat(reaction.mappings())
                    .hasSize(4)
                    .allMatch(pair ->
                            ((IAtom) pair.getChemObject(0)).getMapIdx() == ((IAtom) pair.getChemObject(1)).getMapIdx());
        }
    }

    @Test
    void fragmentsAreNoSecondMinimum() {
        Saddle parting = landscape.saddle(3);
        assertThat(parting.leadsToFragments()).isTrue();
        assertThat(parting.productSmiles()).contains(FRAGMENTS);
        assertThat(parting.barrierB()).isNaN();
        assertThatThrownBy(parting::minimumB).hasMessageContaining("fragments");
        assertThat(parting.reaction().getProducts())
                .map(IAtomContainer::getAtomCount)
                .containsExactly(2, 2);
        assertThat(parting.reaction().getProperties())
                .containsEntry("fragments", true)
                .doesNotContainKey("barrier_b");
    }

    @Test
    void theViewsOfAMergeShowTheChemistry() throws IOException {
        Path merged = folder.resolve("merged");
        Molecular.at(merged).merge(List.of(stored));
        assertThat(rows(merged.resolve("minima.csv")).get(0).toMap())
                .containsEntry("smiles", "C=O")
                .containsEntry("motif", "");
        assertThat(rows(merged.resolve("saddles.csv")).get(0).toMap())
                .containsAllEntriesOf(Map.of(
                        "fragments",
                        "true",
                        "minimum_b",
                        "",
                        "barrier_b",
                        "",
                        "smiles_b",
                        FRAGMENTS,
                        "bonds_made",
                        "H3-H4"))
                .hasEntrySatisfying(
                        "frequencies_per_cm", cell -> assertThat(cell).startsWith("-1370."));
        assertThat(StructureFiles.read(merged.resolve("saddles.xyz")).get(0).getProperties())
                .containsEntry("smiles_b", FRAGMENTS)
                .doesNotContainKeys("minimum_b", "motif");
        assertThat(Files.readString(merged.resolve("report.html")))
                .contains("\"smilesB\":\"" + FRAGMENTS, "\"thermal\":", "\"saddleFrame\":");
    }

    @Test
    void everyFormatIsWritten() throws IOException, CDKException {
        for (ExportFormat format : ExportFormat.values()) {
            Export.Written written = Export.of(landscape).write(format, folder.resolve(format.name()));
            assertThat(written.saddles())
                    .isEqualTo(format == ExportFormat.SVG ? 0 : format == ExportFormat.PATHSAMPLE ? 2 : 3);
        }
        assertThat(Files.readString(folder.resolve("GRAPHML")))
                .contains("source=\"m1\" target=\"f1\"", FRAGMENTS)
                .doesNotContain("motif");
        assertThat(Files.readString(folder.resolve("SVG")))
                .contains("C=O", "eV")
                .doesNotContain("ε");
        assertThat(Files.readString(folder.resolve("CML"))).contains("order=\"2\"");
        assertThat(rows(folder.resolve("CSV")).get(3).toMap())
                .containsAllEntriesOf(Map.of("minimum_b", "", "rate_backward_per_second", "", "smiles_b", FRAGMENTS));
        List<IReaction> reactions = new ArrayList<>();
        for (String record : Files.readString(folder.resolve("RXN")).split("\\${4}\n", 3)) {
            try (MDLRXNV2000Reader reader = new MDLRXNV2000Reader(new StringReader(record))) {
                reactions.add(reader.read(new Reaction()));
            }
        }
        assertThat(reactions).map(IReaction::getProductCount).containsExactly(2, 1, 1);
        assertThat(reactions).allMatch(reaction -> reaction.getMappingCount() == 4);
    }

    @Test
    void moviesAreSmoothAndPassEveryLandmark() throws IOException {
        Pathways pathways = Pathways.of(landscape);
        List<MovieFrame> route = pathways.between(landscape.minimum(1), landscape.minimum(3))
                .orElseThrow()
                .frames()
                .toList();
        assertThat(route.stream().flatMap(frame -> frame.landmark().stream()))
                .containsExactly(
                        landscape.minimum(1),
                        landscape.saddle(2),
                        landscape.minimum(2),
                        landscape.saddle(1),
                        landscape.minimum(3));
        List<MovieFrame> parting = pathways.framesOver(landscape.saddle(3)).toList();
        assertThat(parting.stream().flatMap(frame -> frame.landmark().stream()))
                .containsExactly(landscape.minimum(1), landscape.saddle(3));
        for (Saddle saddle : landscape.saddles()) {
            assertThat(pathways.framesOver(saddle)
                            .filter(frame -> frame.landmark().equals(Optional.of(saddle))))
                    .singleElement()
                    .satisfies(top -> assertThat(top.coordinates())
                            .containsExactly(
                                    landscape
                                            .data()
                                            .catalogue()
                                            .saddle(saddle.id())
                                            .point()
                                            .coordinates(),
                                    within(1e-12)));
        }
        for (List<MovieFrame> movie : List.of(route, parting)) {
            for (int i = 1; i < movie.size(); i++) {
                assertThat(movie.get(i).coordinates())
                        .containsExactly(movie.get(i - 1).coordinates(), within(0.06));
                assertThat(movie.get(i).energy()).isCloseTo(movie.get(i - 1).energy(), within(0.5));
            }
        }
        Movies.write(landscape, landscape.saddle(3), folder.resolve("movie.xyz"), LengthUnit.ANGSTROM);
        assertThat(StructureFiles.read(folder.resolve("movie.xyz"))
                        .get(parting.size() - 1)
                        .getProperties())
                .containsEntry("kind", "fragments")
                .containsEntry("smiles", FRAGMENTS);
    }

    @Test
    void aUnionInAnotherAtomOrderKeepsHessiansPathsAndSides() throws IOException {
        Catalogue source = landscape.data().catalogue();
        ClusterModel shuffled = new ClusterModel(new Molecular.Forbidden(), List.of("H", "O", "H", "C"), 3);
        LandscapeUnion union = new LandscapeUnion(
                LandscapeData.empty(shuffled, landscape.data().settings(), landscape.units()));
        union.add(landscape.data(), true);
        Path written = Files.createDirectory(folder.resolve("union"));
        CatalogueWriter.create(
                written, new StoredRun(union.data(), LengthUnit.ANGSTROM, List.of(Job.begin(1, ""))), List.of());
        Landscape other = Molecular.at(written).read();

        for (Saddle saddle : landscape.saddles()) {
            Saddle same = other.saddle(saddle.id());
            assertThat(Harmonics.of(other).vibrations(same).wavenumbers())
                    .containsExactly(Harmonics.of(landscape).vibrations(saddle).wavenumbers(), within(1e-6));
            assertThat(same.productSmiles()).isEqualTo(saddle.productSmiles());
            assertThat(Pathways.of(other).framesOver(same))
                    .hasSameSizeAs(Pathways.of(landscape).framesOver(saddle).toList());
        }
        assertThat(other.saddle(3).bondsMade()).containsExactly("H1-H3");

        Catalogue back = Molecular.at(folder.resolve("back"))
                .merge(List.of(stored, written))
                .data()
                .catalogue();
        assertThat(back.saddles()).hasSize(3);
        union = new LandscapeUnion(
                LandscapeData.empty(source.model(), landscape.data().settings(), landscape.units()));
        union.add(other.data(), true);
        for (SaddleEntry saddle : union.data().catalogue().saddles()) {
            assertThat(saddle.point().knownHessian())
                    .hasSize(144)
                    .isEqualTo(source.saddle(saddle.id()).point().knownHessian());
            assertThat(saddle.knownPath())
                    .isNotNull()
                    .usingRecursiveComparison()
                    .isEqualTo(source.saddle(saddle.id()).knownPath());
        }
    }

    @Test
    void theChoiceToKeepBondsIsStoredAndHoldsUntilAFreerRunIsMerged() throws IOException {
        Search search = LandscapeExplorer.builder()
                .keepBonds(true)
                .model(ModelOptions.defaults().withPotential(new Molecular.Forbidden()))
                .build()
                .search();
        LandscapeData data =
                search.begin(Interpretation.of(List.of(landscape.lowest().structure()), search.model()));
        data.catalogue().addMinimum(landscape.data().catalogue().minimum(1).point(), 0);
        Path kept = Files.createDirectory(folder.resolve("kept"));
        CatalogueWriter.create(kept, new StoredRun(data, LengthUnit.ANGSTROM, List.of(Job.begin(1, ""))), List.of());

        LandscapeData read = Molecular.at(kept).read().data();
        assertThat(LandscapeExplorer.builder()
                        .build()
                        .search()
                        .resume(read)
                        .settings()
                        .keepBonds())
                .isTrue();
        assertThatThrownBy(() -> search.resume(landscape.data()))
                .hasMessageContaining("to let bonds change, not to keep all bonds");
        LandscapeUnion union = new LandscapeUnion(read);
        union.add(landscape.data(), true);
        assertThat(union.data().settings().keepBonds()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UPDATE minimum_hessians SET hessian = zeroblob(1152) WHERE id = 2 | the Hessian of minimum 2
            UPDATE saddle_hessians SET hessian = x'00' WHERE id = 1           | the Hessian of saddle 1
            UPDATE saddle_paths SET fragments = 0                             | the path of saddle 3
            UPDATE saddle_paths SET path_a = path_b                           | the path of saddle 1
            """)
    void damageIsRefused(String change, String cause) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + stored.resolve(CatalogueFile.NAME));
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(change);
        }
        assertThatThrownBy(() -> Molecular.at(stored).read())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}

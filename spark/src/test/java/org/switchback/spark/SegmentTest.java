package org.switchback.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.switchback.explore.Catalogue;
import org.switchback.explore.SaddleEntry;
import org.switchback.io.catalogue.CatalogueFile;

class SegmentTest {
    @TempDir
    Path folder;

    @Test
    void aReplicaGetsTheHessiansAndPathsOfACalculator() throws Exception {
        Path file = Path.of(System.getProperty("switchback.root"), "io/src/test/resources/catalogue/version-3.sqlite");
        Catalogue whole = CatalogueFile.read(Files.copy(file, folder.resolve(CatalogueFile.NAME)))
                .catalogue();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(new Segment(whole, new Segment.Size(0, 0), Segment.Size.of(whole)));
        }
        Catalogue replica = new Catalogue(whole.model(), whole.identity());
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            ((Segment) in.readObject()).extend(replica);
        }

        assertThat(replica.saddles()).map(SaddleEntry::leadsToFragments).containsExactly(false, false, true);
        assertThat(replica.saddle(2).knownPath())
                .usingRecursiveComparison()
                .isEqualTo(whole.saddle(2).knownPath());
        assertThat(replica.minimum(1).point().knownHessian())
                .hasSize(144)
                .isEqualTo(whole.minimum(1).point().knownHessian());
    }
}

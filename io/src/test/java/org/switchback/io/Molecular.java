package org.switchback.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.switchback.io.catalogue.CatalogueFile;
import org.switchback.plugin.Landscape;
import org.switchback.potential.Bond;
import org.switchback.potential.Potential;
import org.switchback.potential.Surface;

/** Stored runs of GFN2-xTB on the reference structures, opened under a potential that must never be called. */
final class Molecular {
    /**
     * Minima 1 to 3 are H2CO, trans- and cis-HCOH. Saddle 1 joins 3 and 2, saddle 2 joins 2 and 1, and 3 leads from 1
     * to H2 + CO.
     */
    static final String H2CO = "version-3.sqlite";

    /** Minimum 1 is HCN, and 2 HNC. */
    static final String HCN = "hcn.sqlite";

    private Molecular() {}

    /** Its surface is an {@link Error}, which no fallback catches. */
    static final class Forbidden implements Potential {
        private static final long serialVersionUID = 1L;

        private final Xtb xtb = new Xtb().withCharge(0).withMultiplicity(1);

        @Override
        public String name() {
            return xtb.name();
        }

        @Override
        public Surface surface(List<String> labels) {
            throw new AssertionError("the calculator was asked for");
        }

        @Override
        public Map<String, Double> parameters() {
            return xtb.parameters();
        }

        @Override
        public Bond bond(String first, String second) {
            return xtb.bond(first, second);
        }

        @Override
        public OptionalDouble angstroms(List<String> species) {
            return OptionalDouble.of(1);
        }

        @Override
        public OptionalDouble electronVolts(List<String> species) {
            return OptionalDouble.of(1);
        }

        @Override
        public boolean isCalculator() {
            return true;
        }
    }

    static Path copy(String fixture, Path directory) throws IOException {
        try (InputStream in = Molecular.class.getResourceAsStream("/catalogue/" + fixture)) {
            Files.copy(in, Files.createDirectories(directory).resolve(CatalogueFile.NAME));
        }
        return directory;
    }

    static LandscapeDirectory at(Path directory) {
        return LandscapeDirectory.at(directory).potential(new Forbidden());
    }

    static Landscape read(String fixture, Path directory) throws IOException {
        return at(copy(fixture, directory)).read();
    }
}

package org.switchback.cli.viewing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.switchback.explore.Catalogue;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.StationaryPoint;
import org.switchback.io.LandscapeDirectory;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.run.LandscapeData;

/**
 * A made-up landscape of known shape, dressed in two real structures of 38 atoms. Minima 1 to 40 are a narrow
 * close-packed funnel down to −10; 41 to 340 are a wide icosahedral one down to −9.3; the two meet at −4.2. Minimum
 * 341, at −9, is a stray.
 */
final class TwoFunnels {
    static final int NARROW = 1;
    static final int WIDE = 41;
    static final int STRAY = 341;

    private TwoFunnels() {}

    static Landscape make(Path folder) throws IOException {
        Path run = folder.resolve("bottoms");
        Path bottoms = Path.of(System.getProperty("switchback.root"), "cli/src/test/resources/motifs/lj38-bottoms.xyz");
        Commands.succeed("explore", bottoms, "--seed", 1, "--max-evaluations", 5000, "-o", run);
        Landscape real = LandscapeDirectory.at(run).read();
        LandscapeData data = LandscapeData.empty(real.model(), real.data().settings(), real.units());
        Catalogue catalogue = data.catalogue();
        Random random = new Random(1);
        Catalogue found = real.data().catalogue();
        StationaryPoint cubic = found.minimum(real.minima().get(0).id()).point();
        StationaryPoint icosahedral = found.minimum(real.minima().get(1).id()).point();
        addFunnel(catalogue, cubic, -10, -7, 40, random);
        addFunnel(catalogue, icosahedral, -9.3, -8.5, 300, random);
        addFunnel(catalogue, icosahedral, -9, 0, 1, random);
        join(catalogue, -4.2, catalogue.minimum(WIDE - 1), catalogue.minimum(STRAY - 1));
        return Landscape.of(data);
    }

    private static void addFunnel(
            Catalogue catalogue, StationaryPoint shape, double bottom, double second, int size, Random random) {
        List<MinimumEntry> members = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            double energy = i == 0 ? bottom : second + 1.5 * Math.sqrt((double) i / size);
            MinimumEntry minimum = catalogue.addMinimum(
                    StationaryPoint.minimum(energy, 0, shape.coordinates(), shape.pointGroup()), 0);
            if (i > 0) {
                join(catalogue, energy + random.nextDouble(0.1, 1), minimum, members.get(random.nextInt(i)));
            }
            members.add(minimum);
        }
    }

    private static void join(Catalogue catalogue, double energy, MinimumEntry first, MinimumEntry second) {
        StationaryPoint shape = first.point();
        StationaryPoint saddle = StationaryPoint.minimum(energy, 0, shape.coordinates(), shape.pointGroup());
        catalogue.addSaddle(saddle.asSaddle(-1, shape.coordinates()), 0, first, second);
    }
}

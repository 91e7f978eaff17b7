package org.switchback.io.export;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Entry;
import org.switchback.explore.MinimumEntry;
import org.switchback.network.DisconnectivityTree;
import org.switchback.network.Network;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.Minimum;
import org.switchback.plugin.Saddle;
import org.switchback.plugin.StationaryStructure;
import org.switchback.plugin.units.LengthUnit;

/** What passed the filters, each list by rising energy, and the settings that some formats need. */
record Selection(
        Landscape landscape,
        List<Minimum> minima,
        List<Saddle> saddles,
        LengthUnit unit,
        double temperature,
        @Nullable Double levelSpacing,
        FigureStyle style) {

    Selection withMinima(List<MinimumEntry> entries) {
        List<Minimum> kept =
                entries.stream().map(entry -> landscape.minimum(entry.id())).toList();
        return new Selection(landscape, kept, saddles, unit, temperature, levelSpacing, style);
    }

    Selection withSaddles(List<Saddle> kept) {
        return new Selection(landscape, minima, kept, unit, temperature, levelSpacing, style);
    }

    List<MinimumEntry> minimumEntries() {
        return minima.stream().map(minimum -> catalogue().minimum(minimum.id())).toList();
    }

    /** The minima, then the saddles. */
    List<StationaryStructure> structures() {
        List<StationaryStructure> all = new ArrayList<>(minima);
        all.addAll(saddles);
        return all;
    }

    Catalogue catalogue() {
        return landscape.data().catalogue();
    }

    Entry entryOf(StationaryStructure structure) {
        return structure instanceof Minimum
                ? catalogue().minimum(structure.id())
                : catalogue().saddle(structure.id());
    }

    /** The disconnectivity graph of these minima, connected through the whole catalogue. */
    DisconnectivityTree tree() {
        return new DisconnectivityTree(
                new Network(catalogue()), minimumEntries(), Double.POSITIVE_INFINITY, levelSpacing, 1);
    }

    static String kindOf(StationaryStructure structure) {
        return structure instanceof Minimum ? "minimum" : "saddle";
    }
}

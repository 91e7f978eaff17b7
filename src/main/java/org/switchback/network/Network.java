package org.switchback.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Entry;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.SaddleEntry;
import org.switchback.numeric.DisjointSets;

/** A catalogue's minima joined by its saddles, as the catalogue stood when this was made. Immutable. */
public final class Network {
    private final Catalogue catalogue;
    private final List<MinimumEntry> minima;
    private final List<SaddleEntry> saddles;
    private final List<SaddleEntry> passes = new ArrayList<>();

    public Network(Catalogue catalogue) {
        this.catalogue = catalogue;
        this.minima = Entry.byEnergy(catalogue.minima());
        this.saddles = Entry.byEnergy(catalogue.saddles());
        DisjointSets basins = new DisjointSets(idBound());
        for (SaddleEntry saddle : saddles) {
            int first = basins.find(saddle.minimumA());
            int second = basins.find(saddle.minimumB());
            if (first != second) {
                basins.join(first, second);
                passes.add(saddle);
            }
        }
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    /** By rising energy. */
    public List<MinimumEntry> minima() {
        return minima;
    }

    /** By rising energy. */
    public List<SaddleEntry> saddles() {
        return saddles;
    }

    /**
     * The saddles at which, as the energy rises, two groups of minima first meet: the minimum spanning forest, by
     * rising energy. Between any two connected minima they hold a route whose highest saddle is as low as can be.
     */
    public List<SaddleEntry> passes() {
        return Collections.unmodifiableList(passes);
    }

    /** One more than the highest id of a minimum. */
    int idBound() {
        return minima.size() + 1;
    }

    /**
     * The route whose highest saddle is lowest and, of those, one with the fewest steps. Empty if no known saddles
     * connect the two minima.
     */
    public Optional<Route> route(MinimumEntry from, MinimumEntry to) {
        DisjointSets basins = new DisjointSets(idBound());
        double ceiling = Double.NEGATIVE_INFINITY;
        for (int i = 0; basins.find(from.id()) != basins.find(to.id()); i++) {
            if (i == passes.size()) {
                return Optional.empty();
            }
            SaddleEntry pass = passes.get(i);
            basins.join(basins.find(pass.minimumA()), basins.find(pass.minimumB()));
            ceiling = pass.energy();
        }
        double highest = ceiling;
        Links links = new Links(
                idBound(),
                saddles.stream().takeWhile(saddle -> saddle.energy() <= highest).toList());
        links.spreadFrom(to.id());
        List<Route.Step> steps = new ArrayList<>();
        MinimumEntry here = from;
        for (SaddleEntry next = links.wayBack(here.id()); next != null; next = links.wayBack(here.id())) {
            MinimumEntry there = catalogue.minimum(Links.otherEnd(next, here.id()));
            steps.add(new Route.Step(here, next, there));
            here = there;
        }
        return Optional.of(new Route(from, steps));
    }
}

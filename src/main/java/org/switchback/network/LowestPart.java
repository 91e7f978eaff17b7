package org.switchback.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.SaddleEntry;

/**
 * As much of the bottom of a network as fits a budget, chosen so that the lowest barrier between any two of its minima
 * is the same as in the whole.
 *
 * @param minima by rising energy: the lowest ones, and the higher ones that the routes between them cross
 * @param saddles by rising energy: those on the routes, and the lowest others that join two of these minima
 * @param unbroken how many of the network's lowest minima are here without a gap
 */
public record LowestPart(List<MinimumEntry> minima, List<SaddleEntry> saddles, int unbroken) {

    /** The part with at most this many minima, and this many minima and saddles together. */
    public static LowestPart of(Network network, int maxMinima, int maxPoints) {
        return of(network, List.of(), maxMinima, maxPoints);
    }

    /** The same, but taking some minima before the lowest. */
    public static LowestPart of(Network network, List<MinimumEntry> first, int maxMinima, int maxPoints) {
        Links forest = new Links(network.idBound(), network.passes());
        BitSet minima = new BitSet();
        BitSet saddles = new BitSet();
        int minimumCount = 0;
        int saddleCount = 0;
        for (MinimumEntry minimum :
                Stream.concat(first.stream(), network.minima().stream()).toList()) {
            forest.spreadFrom(minimum.id());
            List<Integer> newMinima = new ArrayList<>();
            List<Integer> newSaddles = new ArrayList<>();
            int here = minimum.id();
            while (!minima.get(here)) {
                newMinima.add(here);
                SaddleEntry pass = forest.wayBack(here);
                if (pass == null) {
                    break;
                }
                newSaddles.add(pass.id());
                here = Links.otherEnd(pass, here);
            }
            if (minimumCount + newMinima.size() > maxMinima
                    || minimumCount + saddleCount + newMinima.size() + newSaddles.size() > maxPoints) {
                break;
            }
            newMinima.forEach(minima::set);
            newSaddles.forEach(saddles::set);
            minimumCount += newMinima.size();
            saddleCount += newSaddles.size();
        }
        network.saddles().stream()
                .filter(saddle ->
                        !saddles.get(saddle.id()) && minima.get(saddle.minimumA()) && minima.get(saddle.minimumB()))
                .limit(maxPoints - minimumCount - saddleCount)
                .toList()
                .forEach(saddle -> saddles.set(saddle.id()));
        return new LowestPart(
                network.minima().stream().filter(each -> minima.get(each.id())).toList(),
                network.saddles().stream()
                        .filter(each -> saddles.get(each.id()))
                        .toList(),
                (int) network.minima().stream()
                        .takeWhile(each -> minima.get(each.id()))
                        .count());
    }
}

package org.switchback.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.switchback.Motif;
import org.switchback.explore.Catalogue;
import org.switchback.explore.MinimumEntry;
import org.switchback.network.DisconnectivityTree.Node;

class NetworkTest {
    @Test
    void routesAndBranchPointsOfLj8AgreeWithBruteForce() throws IOException {
        Catalogue lj8 = Graphs.lj8();
        assertThat(lj8.minima()).hasSize(8);
        checkRoutes(lj8);
        for (Double spacing : new Double[] {null, 1e-7, 0.3, 5.0}) {
            checkTree(lj8, lj8.minima(), spacing);
        }
    }

    @Property(tries = 200, seed = "1")
    void routesOfAnyNetworkAgreeWithBruteForce(@ForAll long seed) {
        checkRoutes(Graphs.random(seed));
    }

    @Property(tries = 200, seed = "2")
    void theTreeOfSomeMinimaKeepsTheirConnectionsThroughTheOthers(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 14) int shown) {
        Catalogue catalogue = Graphs.random(seed);
        checkTree(catalogue, catalogue.minima().stream().limit(shown).toList(), seed % 2 == 0 ? null : 0.7);
    }

    @Property(tries = 200, seed = "3")
    void theLowestPartFitsItsBudgetAndKeepsEveryBarrier(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int budget) {
        Catalogue catalogue = Graphs.random(seed);
        Network network = new Network(catalogue);
        LowestPart part = LowestPart.of(network, 10, budget);
        int count = catalogue.minima().size();

        assertThat(part.minima().size()).isBetween(1, 10);
        assertThat(part.minima().size() + part.saddles().size()).isLessThanOrEqualTo(budget);
        assertThat(part.minima()).containsAll(network.minima().subList(0, part.unbroken()));
        part.saddles()
                .forEach(saddle -> assertThat(part.minima())
                        .contains(catalogue.minimum(saddle.minimumA()), catalogue.minimum(saddle.minimumB())));
        if (count <= 10 && count + catalogue.saddles().size() <= budget) {
            assertThat(part).isEqualTo(new LowestPart(network.minima(), network.saddles(), count));
        }
        double[][] whole = Graphs.ceilings(count, catalogue.saddles());
        double[][] kept = Graphs.ceilings(count, part.saddles());
        for (MinimumEntry a : part.minima()) {
            for (MinimumEntry b : part.minima()) {
                assertThat(a == b || kept[a.id()][b.id()] == whole[a.id()][b.id()])
                        .isTrue();
            }
        }
    }

    @Test
    void aLongChainNeedsNoDeepStack() {
        int length = 100_000;
        Catalogue catalogue = Graphs.empty(3);
        for (int id = 1; id <= length; id++) {
            Graphs.addMinimum(catalogue, id);
            if (id > 1) {
                Graphs.addSaddle(catalogue, id + 0.5, id - 1, id);
            }
        }
        Network network = new Network(catalogue);

        Route route =
                network.route(catalogue.minimum(length), catalogue.minimum(1)).orElseThrow();
        assertThat(route.steps().size()).isEqualTo(length - 1);
        assertThat(new DisconnectivityTree(network, network.minima(), Double.POSITIVE_INFINITY, 1.0, 1)
                        .nodes()
                        .size())
                .isEqualTo(2 * length - 1);
        assertThat(LowestPart.of(network, length, 2 * length).unbroken()).isEqualTo(length);
    }

    /** Two combs, joined high up at their far ends: a narrow one with the lowest minimum, and a wide one. */
    @Test
    void aDeepAndLargeBasinIsAFunnelAndKeepsItsTips() {
        Catalogue catalogue = Graphs.empty(3);
        MinimumEntry narrow = addComb(catalogue, -10, 30, -5.5);
        MinimumEntry wide = addComb(catalogue, -9, 200, -8);
        MinimumEntry pit = Graphs.addMinimum(catalogue, -9.5);
        Graphs.addSaddle(catalogue, -1, pit.id(), narrow.id());
        Graphs.addSaddle(catalogue, -3, 30, 230);
        Network network = new Network(catalogue);

        Funnels funnels = new Funnels(network, List.of());

        assertThat(funnels.main()).extracting(Funnels.Funnel::bottom).containsExactly(narrow, wide);
        assertThat(funnels.prominence(wide)).isCloseTo(6 * Math.log(200), within(1e-12));
        assertThat(new Funnels(network, List.of(pit, wide)).main())
                .extracting(Funnels.Funnel::bottom)
                .containsExactly(narrow, wide, pit);
        assertThat(funnels.prominence(pit)).isZero();
        assertThat(funnels.main().get(0).lowest()).isEqualTo(catalogue.minima().subList(0, 25));
        assertThat(funnels.usualTips())
                .hasSize(124)
                .containsAll(network.minima().subList(0, 100));
        assertThat(LowestPart.of(network, funnels.usualTips(), 130, 1000).minima())
                .containsAll(funnels.usualTips());
        assertThat(new DisconnectivityTree(network, network.minima(), -4, null, 1).roots())
                .extracting(Node::leaves)
                .containsExactly(30, 1, 200);
    }

    private static MinimumEntry addComb(Catalogue catalogue, double bottom, int size, double teeth) {
        MinimumEntry lowest = Graphs.addMinimum(catalogue, bottom);
        for (int i = 1; i < size; i++) {
            MinimumEntry tooth = Graphs.addMinimum(catalogue, teeth + 0.001 * i);
            Graphs.addSaddle(catalogue, tooth.energy() + 0.5, lowest.id(), tooth.id());
        }
        return lowest;
    }

    private static void checkRoutes(Catalogue catalogue) {
        Network network = new Network(catalogue);
        double[][] ceilings = Graphs.ceilings(catalogue.minima().size(), catalogue.saddles());
        for (MinimumEntry from : catalogue.minima()) {
            for (MinimumEntry to : catalogue.minima()) {
                Optional<Route> route = network.route(from, to);
                double ceiling = ceilings[from.id()][to.id()];
                if (from == to) {
                    assertThat(route.orElseThrow().steps()).isEmpty();
                } else if (Double.isInfinite(ceiling)) {
                    assertThat(route).isEmpty();
                } else {
                    assertThat(route.orElseThrow().highestEnergy()).isEqualTo(ceiling);
                    assertThat(route.get().steps())
                            .hasSize((int) Graphs.stepsBelow(catalogue, ceiling)[from.id()][to.id()]);
                    checkUnbroken(route.get(), to);
                }
            }
        }
    }

    private static void checkUnbroken(Route route, MinimumEntry end) {
        MinimumEntry here = route.start();
        for (Route.Step step : route.steps()) {
            assertThat(step.from()).isSameAs(here);
            assertThat(List.of(step.saddle().minimumA(), step.saddle().minimumB()))
                    .containsExactlyInAnyOrder(here.id(), step.to().id());
            here = step.to();
        }
        assertThat(here).isSameAs(end);
    }

    private static void checkTree(Catalogue catalogue, List<MinimumEntry> shown, Double spacing) {
        DisconnectivityTree tree =
                new DisconnectivityTree(new Network(catalogue), shown, Double.POSITIVE_INFINITY, spacing, 1);
        TreeLayout layout = new TreeLayout(
                tree,
                tree.roots(),
                shown.stream().skip(3).limit(1).toList(),
                minimum -> minimum.id() % 2 == 0 ? Motif.ICOSAHEDRAL : Motif.DECAHEDRAL);
        double[][] ceilings = Graphs.ceilings(catalogue.minima().size(), catalogue.saddles());
        List<Node> leaves =
                tree.nodes().stream().filter(node -> node.pass() == null).toList();
        assertThat(leaves.stream().map(Node::deepest)).containsExactlyInAnyOrderElementsOf(shown);
        assertThat(layout.leaves()).containsExactlyInAnyOrderElementsOf(leaves);
        for (int i = 1; i < leaves.size(); i++) {
            assertThat(layout.column(layout.leaves().get(i)))
                    .isGreaterThan(layout.column(layout.leaves().get(i - 1)) + 0.999);
        }
        for (Node first : leaves) {
            for (Node second : leaves.subList(0, leaves.indexOf(first))) {
                double ceiling = ceilings[first.deepest().id()][second.deepest().id()];
                List<Node> shared = ancestry(first);
                shared.retainAll(ancestry(second));
                assertThat(shared.isEmpty()).isEqualTo(Double.isInfinite(ceiling));
                if (!shared.isEmpty()) {
                    assertThat(shared.get(0).energy())
                            .isCloseTo(Math.ceil(ceiling / tree.spacing()) * tree.spacing(), within(1e-12));
                }
            }
        }
        for (Node node : tree.nodes()) {
            assertThat(layout.leavesOf(node))
                    .containsExactlyInAnyOrderElementsOf(leaves.stream()
                            .filter(leaf -> ancestry(leaf).contains(node))
                            .toList());
        }
        checkNoDropIsCrossed(tree, layout);
    }

    /** No slant passes through a branch that drops straight, unless that is a shallow one of its own fork. */
    private static void checkNoDropIsCrossed(DisconnectivityTree tree, TreeLayout layout) {
        for (Node slanting : tree.nodes()) {
            Node fork = slanting.parent();
            for (Node other : tree.nodes()) {
                if (fork == null || fork.equals(other.parent())) {
                    continue;
                }
                double share =
                        (layout.column(other) - layout.column(fork)) / (layout.column(slanting) - layout.column(fork));
                if (share > 1e-9 && share < 1 - 1e-9 && ancestry(other).contains(fork)) {
                    assertThat(fork.energy() + share * (layout.elbow(slanting) - fork.energy()))
                            .isGreaterThan(layout.elbow(other));
                }
            }
        }
    }

    private static List<Node> ancestry(Node leaf) {
        List<Node> line = new ArrayList<>();
        for (Node node = leaf; node != null; node = node.parent()) {
            line.add(node);
        }
        return line;
    }
}

package org.switchback.plugin.chemistry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;

/**
 * Which atoms of a structure in Å are bonded, from their distances alone. Hydrogen bonds and ionic contacts are none.
 */
final class Connectivity {
    /** In sums of covalent radii: beyond strained bonds, and short of hydrogen bonds and of the diagonals of rings. */
    private static final double REACH = 1.25;

    /** In Å: the most by which a bond exceeds that sum, so that large atoms do not reach their second neighbours. */
    private static final double SLACK = 0.45;

    private final List<Element> elements = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<List<Link>> linksByAtom = new ArrayList<>();

    /** @param stretch the length, in sums of covalent radii */
    record Link(int first, int second, double stretch) {
        int other(int atom) {
            return atom == first ? second : first;
        }
    }

    /** Short bonds are taken first, so an atom with too many near neighbours keeps the nearest. */
    Connectivity(IAtomContainer structure) {
        for (IAtom atom : structure.atoms()) {
            elements.add(Element.of(atom));
            linksByAtom.add(new ArrayList<>());
        }
        for (Link link : candidates(structure)) {
            if (accepts(link.first(), link.second()) && accepts(link.second(), link.first())) {
                links.add(link);
                linksAt(link.first()).add(link);
                linksAt(link.second()).add(link);
            }
        }
        links.sort(Comparator.comparingInt(Link::first).thenComparingInt(Link::second));
    }

    private List<Link> candidates(IAtomContainer structure) {
        List<Link> near = new ArrayList<>();
        for (int first = 0; first < atoms(); first++) {
            for (int second = first + 1; second < atoms(); second++) {
                Element one = element(first);
                Element other = element(second);
                double sum = one.radius() + other.radius();
                double distance = structure
                        .getAtom(first)
                        .getPoint3d()
                        .distance(structure.getAtom(second).getPoint3d());
                boolean ionic = (one.isIonic() && !other.isMetal()) || (other.isIonic() && !one.isMetal());
                if (!ionic && distance < Math.min(REACH * sum, sum + SLACK)) {
                    near.add(new Link(first, second, distance / sum));
                }
            }
        }
        near.sort(Comparator.comparingDouble(Link::stretch));
        return near;
    }

    /** Atoms that form clusters may crowd any other, but a hydrogen bridges only two of them, as in diborane. */
    private boolean accepts(int atom, int partner) {
        Element element = element(atom);
        if (linksAt(atom).size() < element.mostNeighbours() || element.formsClusters()) {
            return true;
        }
        return element(partner).formsClusters()
                && element.group() != 18
                && (!element.isHydrogen() || touchesOnlyClusterAtoms(atom));
    }

    private boolean touchesOnlyClusterAtoms(int atom) {
        return linksAt(atom).stream().allMatch(link -> element(link.other(atom)).formsClusters());
    }

    /** Whether counting an atom's electrons makes sense: not in a metal, a bare cluster of silicon, or a bridge. */
    boolean followsLewis(int atom) {
        Element element = element(atom);
        int neighbours = linksAt(atom).size();
        boolean inCluster = element.formsClusters() && neighbours > 1 && touchesOnlyClusterAtoms(atom);
        boolean besideBridge = element.formsClusters()
                && linksAt(atom).stream()
                        .map(link -> link.other(atom))
                        .anyMatch(other ->
                                element(other).isHydrogen() && linksAt(other).size() > 1);
        return !element.isMetal() && neighbours <= element.mostNeighbours() && !inCluster && !besideBridge;
    }

    int atoms() {
        return elements.size();
    }

    Element element(int atom) {
        return elements.get(atom);
    }

    /** In the order of their atoms. */
    List<Link> links() {
        return links;
    }

    List<Link> linksAt(int atom) {
        return linksByAtom.get(atom);
    }
}

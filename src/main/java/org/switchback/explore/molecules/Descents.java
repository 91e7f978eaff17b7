package org.switchback.explore.molecules;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Closeness;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.SaddlePath;
import org.switchback.explore.Sighting;
import org.switchback.explore.StationaryPoint;
import org.switchback.geometry.Alignment;
import org.switchback.numeric.Vectors;
import org.switchback.refine.frugal.Certificate;
import org.switchback.refine.frugal.Downhill;
import org.switchback.refine.frugal.Foothold;

/**
 * Follows searches down, until they plainly reach a known minimum, certify a new one, or fall apart. For one thread.
 */
final class Descents {
    /** In eV, and in Å as an RMS distance. Two conformers differ by far more, if only in where one hydrogen points. */
    private static final Closeness NEAR = new Closeness(4e-3, 0.05);

    /** In Å: steps of the polish are too short to be worth a frame. */
    private static final double FRAME_SPACING = 0.03;

    private final Prospector prospector;

    /** The leg's own finds, which the catalogue does not have yet. Both sides of a saddle may lead to one of them. */
    private final List<Sighting.NewMinimum> certified = new ArrayList<>();

    /** How a descent ended: in a minimum, which then closes the path, or in fragments, or in neither. */
    record Descent(List<SaddlePath.Step> path, Sighting.@Nullable OfMinimum minimum, boolean parted) {
        double[] end() {
            return path.get(path.size() - 1).coordinates();
        }
    }

    Descents(Prospector prospector) {
        this.prospector = prospector;
    }

    void forget() {
        certified.clear();
    }

    /** A structure in more pieces than this has fallen apart. */
    Descent follow(Downhill search, int pieces) {
        List<SaddlePath.Step> path = new ArrayList<>();
        Certificate certificate = prospector.settle(search, 0, () -> {
            Foothold here = search.here();
            if (path.isEmpty()
                    || Vectors.distance(path.get(path.size() - 1).coordinates(), here.position()) > FRAME_SPACING) {
                path.add(new SaddlePath.Step(here.position(), here.energy()));
            }
            return recognise(here) == null && !prospector.hasParted(here, pieces);
        });
        Foothold last = search.here();
        Sighting.OfMinimum reached = recognise(last);
        StationaryPoint fresh = certificate == null ? null : prospector.admit(certificate, 0);
        if (fresh != null) {
            certified.add(new Sighting.NewMinimum(fresh));
            reached = certified.get(certified.size() - 1);
        }
        if (reached == null) {
            return new Descent(path, null, prospector.hasParted(last, pieces));
        }
        Catalogue known = prospector.bench.known();
        StationaryPoint minimum = reached.pointIn(known);
        double tolerance = NEAR.distance() + Closeness.certified(known.model()).distance();
        Alignment onto =
                Objects.requireNonNull(known.identity().overlay(last.position(), minimum.coordinates(), tolerance));
        path.removeIf(step -> step.energy() <= minimum.energy());
        path.add(new SaddlePath.Step(onto.apply(minimum.coordinates()), minimum.energy()));
        return new Descent(path, reached, false);
    }

    private Sighting.@Nullable OfMinimum recognise(Foothold here) {
        Closeness closeness = prospector.closeness(here, NEAR);
        if (closeness == null) {
            return null;
        }
        Catalogue known = prospector.bench.known();
        MinimumEntry entry = known.findMinimum(here.energy(), here.position(), closeness);
        if (entry != null) {
            return Sighting.KnownMinimum.of(entry);
        }
        return certified.stream()
                .filter(minimum -> Math.abs(minimum.energy() - here.energy()) < closeness.energy()
                        && known.identity().same(minimum.point().coordinates(), here.position(), closeness.distance()))
                .findFirst()
                .orElse(null);
    }
}

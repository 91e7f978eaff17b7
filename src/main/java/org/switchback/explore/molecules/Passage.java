package org.switchback.explore.molecules;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Closeness;
import org.switchback.explore.Findings;
import org.switchback.explore.SaddleEnds;
import org.switchback.explore.SaddleEntry;
import org.switchback.explore.SaddlePath;
import org.switchback.explore.Sighting;
import org.switchback.explore.StationaryPoint;
import org.switchback.numeric.Vectors;
import org.switchback.refine.Rejection;
import org.switchback.refine.frugal.Certificate;
import org.switchback.refine.frugal.Chemistry;
import org.switchback.refine.frugal.Downhill;
import org.switchback.refine.frugal.Foothold;
import org.switchback.refine.frugal.ModeFollowing;

/** Takes one search to its saddle, and recognises that, or else certifies it and walks down both sides. */
final class Passage {
    /** In eV, and in Å as an RMS distance: a search that is this near an entry is taken for it. */
    private static final Closeness NEAR = new Closeness(2e-3, 0.03);

    /** In eV/Å: under this gradient, pieces with a floppy mode between them are only drifting about. */
    private static final double ADRIFT_GRADIENT = 0.05;

    /** A search is given up after so many steps with no negative curvature, or with no clear fall of the gradient. */
    private static final int MAX_CONVEX_STEPS = 16;

    private static final int MAX_STALLED_STEPS = 20;

    /** A descent leaves the saddle by the step that loses this many eV, within these bounds in Å. */
    private static final double FIRST_DROP = 0.03;

    private static final double LONGEST_FIRST_STEP = 0.15;
    private static final double SHORTEST_FIRST_STEP = 1e-3;

    private final Prospector prospector;
    private final Chemistry chemistry;
    private final Catalogue known;
    private final ModeFollowing search;
    private final double ceiling;

    /** The run's ceiling applies beside the one given. */
    Passage(Prospector prospector, ModeFollowing search, double ceiling) {
        this.prospector = prospector;
        this.chemistry = prospector.chemistry;
        this.known = prospector.bench.known();
        this.search = search;
        this.ceiling = Math.min(
                ceiling,
                Objects.requireNonNullElse(prospector.bench.context().settings().maxEnergy(), ceiling));
    }

    Sighting.@Nullable OfSaddle finish() {
        Findings findings = prospector.bench.findings();
        Sighting.OfSaddle saddle = reach();
        findings.cost.saddleAttempts++;
        if (saddle != null) {
            findings.cost.saddleSuccesses++;
            findings.sightings.add(saddle);
        }
        return saddle;
    }

    private Sighting.@Nullable OfSaddle reach() {
        Certificate certificate = prospector.settle(search, 1, () -> fault() == null && recognise() == null);
        if (certificate != null) {
            StationaryPoint point = prospector.admit(certificate, 1);
            return point == null ? null : connect(point, certificate);
        }
        SaddleEntry entry = recognise();
        return entry != null
                ? new Sighting.KnownSaddle(entry.id())
                : prospector.reject(Objects.requireNonNullElse(fault(), Rejection.NOT_CONVERGED));
    }

    /** Why the search is not worth another call, if it is not. */
    private @Nullable Rejection fault() {
        Foothold here = search.here();
        if (!chemistry.isInTouch(here.position())
                || (here.gradientNorm() < ADRIFT_GRADIENT
                        && search.isAdrift()
                        && chemistry.pieces(here.position()) > prospector.allowedPieces())) {
            return Rejection.FRAGMENTED;
        }
        if (here.energy() > ceiling
                && here.energy() - 2 * Math.abs(here.predict(search.remaining())) - here.gradientNorm() > ceiling) {
            return Rejection.TOO_HIGH;
        }
        return search.convexSteps() > MAX_CONVEX_STEPS || search.stalledSteps() > MAX_STALLED_STEPS
                ? Rejection.NOT_CONVERGED
                : null;
    }

    private @Nullable SaddleEntry recognise() {
        Foothold here = search.here();
        Closeness closeness = prospector.closeness(here, NEAR);
        return closeness == null ? null : known.findSaddle(here.energy(), here.position(), closeness);
    }

    private Sighting.@Nullable OfSaddle connect(StationaryPoint point, Certificate certificate) {
        Descents.Descent against = leave(certificate, -1);
        if (against.minimum() == null && !against.parted()) {
            return prospector.reject(Rejection.NO_PATH);
        }
        Descents.Descent along = leave(certificate, 1);
        double[] mode = certificate.mode(0).clone();
        Vectors.scale(mode, against.parted() ? -1 : 1);
        StationaryPoint saddle = point.asSaddle(certificate.values()[0], mode);
        saddle.rememberHessian(point.knownHessian());
        return against.parted() ? joining(saddle, along, against) : joining(saddle, against, along);
    }

    private Sighting.@Nullable OfSaddle joining(
            StationaryPoint saddle, Descents.Descent against, Descents.Descent along) {
        Sighting.OfMinimum first = against.minimum();
        Sighting.OfMinimum second = along.parted() ? first : along.minimum();
        if (first == null || second == null) {
            return prospector.reject(against.parted() ? Rejection.FRAGMENTED : Rejection.NO_PATH);
        }
        if (prospector.keepsBonds()
                && !(chemistry.haveSameBonds(against.end(), along.end())
                        && prospector.isAllowed(against.end())
                        && prospector.isAllowed(along.end()))) {
            return prospector.reject(Rejection.BONDS_CHANGED);
        }
        SaddleEnds ends = along.parted()
                ? null
                : SaddleEnds.fit(known, against.end(), first.pointIn(known), along.end(), second.pointIn(known));
        return new Sighting.NewSaddle(
                saddle, first, second, ends, new SaddlePath(against.path(), along.path(), along.parted()));
    }

    private Descents.Descent leave(Certificate saddle, int side) {
        double step = Math.min(LONGEST_FIRST_STEP, Math.sqrt(2 * FIRST_DROP / -saddle.values()[0]));
        Foothold.Trial first = saddle.stepAlong(0, side * step);
        // A very low barrier is narrower than the step.
        for (step /= 3; first.rise() > 0 && step > SHORTEST_FIRST_STEP; step /= 3) {
            first = saddle.stepAlong(0, side * step);
        }
        return prospector.descents.follow(
                new Downhill(first.advance(false), Downhill.Gait.STEEPEST), prospector.allowedPieces());
    }
}

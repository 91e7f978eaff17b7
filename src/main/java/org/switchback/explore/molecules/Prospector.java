package org.switchback.explore.molecules;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.Closeness;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.Sighting;
import org.switchback.explore.StationaryPoint;
import org.switchback.explore.Workbench;
import org.switchback.potential.Precision;
import org.switchback.potential.Surface;
import org.switchback.refine.Rejection;
import org.switchback.refine.frugal.Approach;
import org.switchback.refine.frugal.Certificate;
import org.switchback.refine.frugal.Chemistry;
import org.switchback.refine.frugal.Downhill;
import org.switchback.refine.frugal.Foothold;
import org.switchback.refine.frugal.ModeFollowing;

/** What the legs of a calculator share: its surface, and the door to the catalogue. One instance serves one thread. */
public final class Prospector {
    /** In eV/Å: pieces that are apart at this gradient are not coming together again. */
    private static final double PARTED_GRADIENT = 0.02;

    /**
     * In eV/Å: a search is compared with the entries under the first gradient, and ever more strictly under the second.
     */
    private static final double NEAR_GRADIENT = 0.3;

    private static final double STOPPED_GRADIENT = 0.01;

    final Workbench bench;
    final Chemistry chemistry;
    final Precision precision;
    final Descents descents;
    private final Surface surface = new Stoppable();
    private final Compounds compounds;
    private int minimaSeen;
    private int mostPieces = 1;

    /** Thrown in place of a call once the run is stopping. */
    private static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final class Stoppable implements Surface {
        @Override
        public int size() {
            return bench.surface().size();
        }

        @Override
        public double energyAndGradient(double[] position, double[] gradient) {
            if (bench.shouldStop()) {
                throw new Stopped();
            }
            return bench.surface().energyAndGradient(position, gradient);
        }
    }

    private Prospector(Workbench bench) {
        this.bench = bench;
        this.chemistry = new Chemistry(bench.model());
        this.compounds = new Compounds(chemistry);
        this.precision = bench.model().precision();
        this.descents = new Descents(this);
    }

    /** Does a leg's work with its thread's prospector. A run that is stopping ends it before the next call. */
    public static void work(Workbench bench, Consumer<Prospector> leg) {
        Prospector prospector = bench.tool(Prospector.class, Prospector::new);
        prospector.descents.forget();
        prospector.survey();
        try {
            leg.accept(prospector);
        } catch (Stopped stopped) {
            // What the leg has finished stays in its findings.
        }
    }

    private void survey() {
        List<MinimumEntry> minima = bench.known().minima();
        for (; minimaSeen < minima.size(); minimaSeen++) {
            double[] position = minima.get(minimaSeen).point().coordinates();
            mostPieces = Math.max(mostPieces, chemistry.pieces(position));
            if (keepsBonds()) {
                compounds.add(position);
            }
        }
    }

    /** For one call. */
    public Foothold at(double[] position) {
        return Foothold.at(surface, chemistry, position);
    }

    /** For no call. */
    Foothold on(StationaryPoint point) {
        return Foothold.atRest(surface, chemistry, point.coordinates(), point.energy(), point.knownHessian());
    }

    /** Takes a guess to a saddle, which is added to the leg's findings; or counts why there is none. */
    public Sighting.@Nullable OfSaddle refine(Foothold guess, double[] direction, double ceiling) {
        return new Passage(this, ModeFollowing.along(guess, direction), ceiling).finish();
    }

    /** The minimum at which a search ends, if the run wants it. The caller adds it to the findings. */
    public Sighting.@Nullable OfMinimum quench(Downhill search) {
        Sighting.OfMinimum minimum = descents.follow(search, mostPieces).minimum();
        return minimum == null || isAllowed(minimum.pointIn(bench.known()).coordinates())
                ? minimum
                : reject(Rejection.BONDS_CHANGED);
    }

    /** Whether a structure is in no more pieces than a minimum may be, and has bonds that the run allows. */
    public boolean isSound(double[] position) {
        return chemistry.isInTouch(position) && chemistry.pieces(position) <= mostPieces && isAllowed(position);
    }

    boolean keepsBonds() {
        return bench.context().settings().keepBonds();
    }

    /** Whether the run may change bonds, or else the structure is a conformer of a start. */
    boolean isAllowed(double[] position) {
        return !keepsBonds() || minimaSeen == 0 || compounds.contains(position);
    }

    /**
     * A minimum may have as many loosely bound pieces as a start had, so that a van der Waals complex can be explored.
     */
    int allowedPieces() {
        return mostPieces;
    }

    boolean hasParted(Foothold here, int pieces) {
        return !chemistry.isInTouch(here.position())
                || (here.gradientNorm() < Math.max(PARTED_GRADIENT, precision.gradientLimit())
                        && chemistry.pieces(here.position()) > pieces);
    }

    /**
     * How near to an entry a search must be to be taken for it, or null while it is too far from rest to tell. One that
     * has all but stopped is where it will end, so an entry that is merely near is another point.
     */
    @Nullable
    Closeness closeness(Foothold here, Closeness widest) {
        Closeness least = Closeness.certified(bench.model());
        double share = Math.min(1, here.gradientNorm() / STOPPED_GRADIENT);
        return here.gradientNorm() > NEAR_GRADIENT
                ? null
                : new Closeness(
                        Math.max(least.energy(), share * widest.energy()),
                        Math.max(least.distance(), share * widest.distance()));
    }

    /** Null if the search was cut short or got nowhere. */
    @Nullable
    Certificate settle(Approach search, int index, BooleanSupplier goOn) {
        Certificate certificate = search.settle(index, precision.polishedGradient(), goOn);
        bench.findings().cost.certificationHessians += certificate == null ? 0 : 1;
        return certificate;
    }

    /** The certified point, or null after counting why there is none. */
    @Nullable
    StationaryPoint admit(Certificate certificate, int index) {
        Rejection rejection = certificate.check(index, precision.gradientLimit());
        if (rejection != null) {
            return reject(rejection);
        }
        Foothold at = certificate.point();
        StationaryPoint point = StationaryPoint.minimum(
                at.energy(),
                at.gradientNorm(),
                at.position(),
                bench.known().identity().pointGroup(at.position()));
        point.rememberHessian(certificate.hessian());
        return point;
    }

    /** Counts the reason, and returns null. */
    @SuppressWarnings("TypeParameterUnusedInFormals")
    <T> @Nullable T reject(Rejection reason) {
        bench.findings().cost.reject(reason, 1);
        return null;
    }
}

package org.switchback.refine.frugal;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.switchback.geometry.Gathering;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.CountingSurface;
import org.switchback.potential.Precision;
import org.switchback.potential.SurfaceFailure;
import org.switchback.refine.NoiseCheck;

/** Refines one structure for a calculator. It repeats exactly. */
public final class FrugalRefiner {
    /** A search that fails begins again from a shaken start, so many times in all. */
    private static final int TRIES = 3;

    /**
     * Where a refinement ended.
     *
     * @param certificate the Hessian there, with the calls that it took
     * @param calls all of them
     * @param sound whether it is stationary, has the index that was sought, and holds together
     */
    public record Outcome(Certificate certificate, long calls, boolean sound) {}

    private FrugalRefiner() {}

    /** The minimum below a structure, for index 0, or the saddle near it, for index 1. */
    public static Outcome refine(ClusterModel model, double[] start, int index, double tolerance) {
        CountingSurface surface = new CountingSurface(model.newSurface());
        Chemistry chemistry = new Chemistry(model);
        UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(0L);
        double limit = Math.max(tolerance, model.precision().gradientFloor());
        double aim = aimFor(limit, model.precision());
        double[] position = start;
        for (int tries = 1; ; tries++) {
            try {
                Foothold first = Foothold.at(surface, chemistry, position);
                Approach search =
                        index == 0 ? new Downhill(first, Downhill.Gait.QUICK) : ModeFollowing.fromGuess(first);
                Certificate found = search.settle(
                        index, aim, () -> chemistry.isInTouch(search.here().position()));
                boolean sound = found != null && found.check(index, limit) == null;
                if (!sound && tries == 1) {
                    NoiseCheck.require(surface, model, search.here().position());
                }
                if (sound || tries == TRIES) {
                    Certificate last = found != null ? found : new Certificate(search.here());
                    return new Outcome(last, surface.evaluations(), sound);
                }
            } catch (SurfaceFailure failure) {
                if (tries == TRIES) {
                    throw failure;
                }
            }
            position = start.clone();
            new Gathering(model.contacts()).shake(position, random);
        }
    }

    /** The certificate evaluates afresh, and noise must not carry the gradient over the limit. */
    private static double aimFor(double limit, Precision precision) {
        return Math.max(0.99 * limit - precision.gradientFloor(), precision.gradientFloor());
    }
}

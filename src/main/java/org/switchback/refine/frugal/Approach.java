package org.switchback.refine.frugal;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A search for a stationary point that takes one step at a time, so that its caller can watch and cut it short. */
public interface Approach {
    int MAX_STEPS = 150;
    int STEPS_PER_ATOM = 10;
    int MAX_DEPARTURES = 3;

    Foothold here();

    /** The step that it would take next if it trusted its Hessian fully; no call is made. */
    double[] remaining();

    /** Usually one call. */
    void step();

    /** Goes on from a point that turned out to have this Hessian and the wrong index, along the mode that is wrong. */
    void leave(Certificate certificate);

    /**
     * Steps until the gradient's norm is under a tolerance, and measures the Hessian there. Symmetry can hold a search
     * on a point of another index, which it then leaves.
     *
     * @param goOn asked at every point
     * @return the last certificate, which may still show a fault; null if the search was cut short or got nowhere
     */
    default @Nullable Certificate settle(int index, double tolerance, BooleanSupplier goOn) {
        int departures = 0;
        for (int left = MAX_STEPS + STEPS_PER_ATOM * here().chemistry().atoms();
                left > 0 && goOn.getAsBoolean();
                left--) {
            if (here().gradientNorm() >= tolerance) {
                step();
                continue;
            }
            Certificate certificate = new Certificate(here());
            if (certificate.index() == index || departures++ == MAX_DEPARTURES) {
                return certificate;
            }
            leave(certificate);
        }
        return null;
    }
}

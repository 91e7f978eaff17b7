package org.switchback.io.calculators;

import org.switchback.potential.CalculatorSurface;
import org.switchback.potential.CalculatorUse;

/**
 * A surface in eV and Å that workers evaluate. It holds none of them, so it needs no closing.
 *
 * <p>Atoms are centred and turned on the way. Up to xtb 6.7.1, which ASE calculators may call too, a GFN2 gradient is
 * wrong where two atoms share an x, y or z, as they do in most structures that are built by hand.
 */
public final class WorkerSurface implements CalculatorSurface {
    /** By rows: the turn of the quaternion (w, x, y, z) below, whose entries have no simple ratios. */
    private static final double[] TURN =
            rotation(StrictMath.sqrt(7), StrictMath.cbrt(2), 1 / Math.E, StrictMath.log(Math.PI) * 0.7);

    private final Program program;
    private final Request request;
    private final double timeout;
    private final double[] turned;
    private final double[] forces;

    /** @param timeout the seconds after which a call counts as hung, or 0 to judge by the calls so far */
    public WorkerSurface(Program program, Request request, int atoms, double timeout) {
        this.program = program;
        this.request = request;
        this.timeout = timeout;
        this.turned = new double[3 * atoms];
        this.forces = new double[3 * atoms];
    }

    private static double[] rotation(double w, double x, double y, double z) {
        double s = 2 / (w * w + x * x + y * y + z * z);
        return new double[] {
            1 - s * (y * y + z * z),
            s * (x * y - w * z),
            s * (x * z + w * y),
            s * (x * y + w * z),
            1 - s * (x * x + z * z),
            s * (y * z - w * x),
            s * (x * z - w * y),
            s * (y * z + w * x),
            1 - s * (x * x + y * y)
        };
    }

    @Override
    public int size() {
        return turned.length;
    }

    @Override
    public double energyAndGradient(double[] position, double[] gradient, CalculatorUse use) {
        for (int axis = 0; axis < 3; axis++) {
            double sum = 0;
            for (int i = 0; i < turned.length; i += 3) {
                turned[i + axis] = TURN[3 * axis] * position[i]
                        + TURN[3 * axis + 1] * position[i + 1]
                        + TURN[3 * axis + 2] * position[i + 2];
                sum += turned[i + axis];
            }
            double shift = request.box() / 2 - 3 * sum / turned.length;
            for (int i = axis; i < turned.length; i += 3) {
                turned[i] = (turned[i] + shift) / Ipi.BOHR;
            }
        }
        double energy = WorkerPool.of(program).call(request, turned, forces, timeout, use);
        for (int i = 0; i < turned.length; i += 3) {
            for (int axis = 0; axis < 3; axis++) {
                double force = TURN[axis] * forces[i] + TURN[3 + axis] * forces[i + 1] + TURN[6 + axis] * forces[i + 2];
                gradient[i + axis] = -force * (Ipi.HARTREE / Ipi.BOHR);
            }
        }
        return energy * Ipi.HARTREE;
    }
}

package org.switchback.plugin.analysis;

import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.BadInputException;
import org.switchback.numeric.Vectors;
import org.switchback.plugin.analysis.Inspection.Energetics;
import org.switchback.plugin.structure.Containers;
import org.switchback.plugin.structure.Interpretation;
import org.switchback.potential.ClusterModel;
import org.switchback.refine.Refinement;
import org.switchback.refine.Refiner;
import org.switchback.refine.Spectrum;
import org.switchback.refine.frugal.Certificate;
import org.switchback.refine.frugal.Foothold;
import org.switchback.refine.frugal.FrugalRefiner;

/**
 * Where a refinement ended, with the energy and curvature there. For a calculator, the Hessian that certified the point
 * serves again, so that no call goes uncounted.
 *
 * @param certificateEvaluations those of the evaluations that took the last Hessian; 0 where that is not counted
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Measured(double[] coordinates, Energetics energetics, long evaluations, long certificateEvaluations) {
    /** At the minimum below a structure, for index 0, or the saddle near it, for index 1. */
    static Measured refined(IAtomContainer frame, Interpretation cluster, int index, double tolerance) {
        ClusterModel model = cluster.model();
        if (model.usesCalculator()) {
            FrugalRefiner.Outcome end = FrugalRefiner.refine(model, cluster.coordinates(), index, tolerance);
            Certificate last = end.certificate();
            return new Measured(last.point().position(), energetics(cluster, last), end.calls(), last.calls());
        }
        Refinement end = index == 0
                ? Refiner.minimise(model, cluster.coordinates(), tolerance)
                : Refiner.saddle(model, cluster.coordinates(), tolerance);
        return new Measured(end.coordinates(), energetics(frame, cluster, end.coordinates()), end.evaluations(), 0);
    }

    /** Of any structure, as it stands. */
    static Energetics energetics(IAtomContainer frame, Interpretation cluster, double[] position) {
        ClusterModel model = cluster.model();
        if (model.usesCalculator()) {
            return energetics(cluster, Certificate.at(model, position));
        }
        double[] gradient = new double[position.length];
        double energy = model.newSurface().energyAndGradient(position, gradient);
        double gradientNorm = Vectors.norm(gradient);
        if (!Double.isFinite(energy + gradientNorm)) {
            throw new BadInputException(Containers.origin(frame) + ": the energy or its gradient is not finite");
        }
        Spectrum spectrum = Spectrum.of(model, position);
        return energetics(cluster, energy, gradientNorm, spectrum.index(), spectrum.zeroModes());
    }

    private static Energetics energetics(Interpretation cluster, Certificate measured) {
        Foothold point = measured.point();
        return energetics(cluster, point.energy(), point.gradientNorm(), measured.index(), measured.zeroModes());
    }

    private static Energetics energetics(
            Interpretation cluster, double energy, double gradientNorm, int index, int zeroModes) {
        return new Energetics(
                cluster.inputUnit(),
                energy,
                cluster.units().toElectronVolts(energy),
                cluster.units().leadsWithElectronVolts(),
                gradientNorm,
                index,
                zeroModes);
    }
}

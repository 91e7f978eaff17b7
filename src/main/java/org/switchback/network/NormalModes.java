package org.switchback.network;

import java.util.Arrays;
import java.util.Comparator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.switchback.explore.StationaryPoint;
import org.switchback.numeric.Eigensystem;
import org.switchback.numeric.Vectors;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.CurvedSurface;
import org.switchback.potential.RigidModes;
import org.switchback.refine.Spectrum;

/** The eigenproblems of a stationary point whose atoms have masses. */
final class NormalModes {
    private NormalModes() {}

    /** The internal eigenvalues of the mass-weighted Hessian, ascending: the squared angular frequencies. */
    static double[] eigenvalues(ClusterModel model, StationaryPoint point, double[] masses) {
        double[] position = point.coordinates();
        double[] known = point.knownHessian();
        if (known == null && Arrays.stream(masses).allMatch(mass -> mass == masses[0])) {
            return Arrays.stream(Spectrum.of(model, position).eigenvalues())
                    .map(value -> value / masses[0])
                    .toArray();
        }
        int size = model.size();
        DMatrixRMaj hessian = new DMatrixRMaj(size, size);
        RigidModes rigid = new RigidModes(model.atoms(), model.dimension());
        rigid.update(position);
        if (known == null) {
            CurvedSurface.of(model.newSurface()).hessian(position, hessian.data);
        } else {
            Vectors.copy(known, hessian.data);
            removeRigidPart(hessian, rigid);
        }
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                boolean frozen = row % 3 >= model.dimension() || column % 3 >= model.dimension();
                double weight = frozen ? 0 : 1 / Math.sqrt(masses[row / 3] * masses[column / 3]);
                hessian.data[row * size + column] *= weight;
            }
        }
        // A certified point has no zero modes but the rigid ones, so they are those nearest zero.
        return Arrays.stream(eigenvaluesOf(hessian))
                .boxed()
                .sorted(Comparator.comparingDouble(Math::abs))
                .skip(size - rigid.internalCount())
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
    }

    /** A calculator's noise gives the rigid modes curvatures that could pass for those of a soft torsion. */
    private static void removeRigidPart(DMatrixRMaj hessian, RigidModes rigid) {
        double[] row = new double[hessian.numCols];
        for (int side = 0; side < 2; side++) {
            for (int start = 0; start < hessian.getNumElements(); start += row.length) {
                System.arraycopy(hessian.data, start, row, 0, row.length);
                rigid.project(row);
                System.arraycopy(row, 0, hessian.data, start, row.length);
            }
            CommonOps_DDRM.transpose(hessian);
        }
    }

    /** The three principal moments of inertia about the centre of mass, ascending. */
    static double[] momentsOfInertia(double[] position, double[] masses) {
        double total = Arrays.stream(masses).sum();
        double[] centre = new double[3];
        for (int i = 0; i < position.length; i++) {
            centre[i % 3] += masses[i / 3] * position[i] / total;
        }
        DMatrixRMaj spread = new DMatrixRMaj(3, 3);
        for (int atom = 0; atom < masses.length; atom++) {
            for (int row = 0; row < 3; row++) {
                for (int column = 0; column < 3; column++) {
                    double product =
                            (position[3 * atom + row] - centre[row]) * (position[3 * atom + column] - centre[column]);
                    spread.add(row, column, masses[atom] * product);
                }
            }
        }
        double[] axes = eigenvaluesOf(spread);
        return new double[] {axes[0] + axes[1], axes[0] + axes[2], axes[1] + axes[2]};
    }

    private static double[] eigenvaluesOf(DMatrixRMaj symmetric) {
        return Eigensystem.valuesOf(symmetric)
                .orElseThrow(() -> new IllegalStateException("the eigenvalues did not converge"))
                .values();
    }
}

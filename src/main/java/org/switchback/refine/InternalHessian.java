package org.switchback.refine;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;
import org.switchback.numeric.Vectors;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.CurvedSurface;
import org.switchback.potential.RigidModes;

/**
 * A dense Hessian, and the vectors u whose products u uᵀ lift unwanted directions out of the way: the rigid-body modes
 * and at most one more.
 */
final class InternalHessian {
    static final int MAX_LIFTS = 7;

    final DMatrixRMaj matrix;
    final RigidModes rigid;
    final double[][] lifts;
    int liftCount;
    private final CurvedSurface surface;
    private final boolean planar;
    private final int size;

    InternalHessian(CurvedSurface surface, ClusterModel model) {
        this.surface = surface;
        this.size = model.size();
        this.planar = model.dimension() == 2;
        this.matrix = new DMatrixRMaj(size, size);
        this.rigid = new RigidModes(model.atoms(), model.dimension());
        this.lifts = new double[MAX_LIFTS][size];
    }

    void evaluate(double[] position) {
        surface.hessian(position, matrix.data);
        rigid.update(position);
    }

    /**
     * How far an eigenvalue of the matrix just evaluated may be off. A translation has no curvature, so its product is
     * all error, and the norm of a random symmetric matrix is twice that of its product with a unit vector.
     */
    double error() {
        double squares = 0;
        for (int row = 0; row < size; row++) {
            double sum = 0;
            for (int column = 0; column < size; column++) {
                sum += matrix.data[row * size + column];
            }
            squares += sum * sum;
        }
        return 2 * Math.sqrt(squares / size);
    }

    /** Starts the lifts with the rigid modes, at this curvature. Motions out of a plane get it in the matrix itself. */
    void liftRigidModes(double curvature) {
        liftCount = rigid.basis(lifts);
        for (int k = 0; k < liftCount; k++) {
            Vectors.scale(lifts[k], Math.sqrt(curvature));
        }
        if (planar) {
            for (int row = 2; row < size; row += 3) {
                for (int column = 2; column < size; column += 3) {
                    matrix.data[row * size + column] = row == column ? curvature : 0;
                }
            }
        }
    }

    /** Adds a lift of this curvature along a unit vector. */
    void lift(double[] direction, double curvature) {
        Vectors.combine(Math.sqrt(curvature), direction, 0, direction, lifts[liftCount++]);
    }

    /** Adds u uᵀ to a matrix for each of the first {@code count} lifts. */
    static void addLifts(DMatrixRMaj matrix, double[][] lifts, int count) {
        for (int k = 0; k < count; k++) {
            DMatrixRMaj lift = DMatrixRMaj.wrap(matrix.numRows, 1, lifts[k]);
            VectorVectorMult_DDRM.rank1Update(1, matrix, lift, lift);
        }
    }

    void shiftDiagonal(double shift) {
        for (int i = 0; i < size; i++) {
            matrix.data[i * size + i] += shift;
        }
    }
}

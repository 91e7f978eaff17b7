package org.switchback.refine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.switchback.numeric.Vectors;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.LennardJones;

class ContactStiffnessTest {
    /** L-BFGS needs this of its preconditioner, even where atoms lie on top of each other. */
    @Property(tries = 50, seed = "1")
    void aSweepIsSymmetricAndPositive(@ForAll long seed) {
        Random random = new Random(seed);
        ClusterModel model = new ClusterModel(new LennardJones(), Collections.nCopies(20, "Ar"), 3);
        double[] position = random.doubles(model.size(), 0, 3).toArray();
        System.arraycopy(position, 0, position, 3, 3);
        ContactStiffness springs = new ContactStiffness(model, false);
        springs.update(position);
        double[] first = random.doubles(model.size(), -1, 1).toArray();
        double[] second = random.doubles(model.size(), -1, 1).toArray();
        double[] firstMove = first.clone();
        double[] secondMove = second.clone();
        springs.solve(firstMove);
        springs.solve(secondMove);
        assertThat(Vectors.dot(first, firstMove)).isPositive();
        assertThat(Vectors.dot(first, secondMove)).isCloseTo(Vectors.dot(second, firstMove), within(1e-9));
    }

    /** Opposite forces f on a spring k between two tethers t move each end by f / (2k + t). */
    @Test
    void anExactSolveObeysHookesLaw() {
        ClusterModel model = new ClusterModel(new LennardJones(), List.of("Ar", "Ar"), 3);
        double stiffness = model.scale().stiffness();
        ContactStiffness springs = new ContactStiffness(model, true);
        springs.follow(new double[] {0, 0, 0, 0, model.scale().length(), 0}, 0.97 * stiffness);
        double[] vector = {0, -1, 0, 0, 1, 0};
        springs.solve(vector);
        double move = 1 / (3 * stiffness);
        assertThat(vector).containsExactly(new double[] {0, -move, 0, 0, move, 0}, within(1e-5));
    }
}

package org.switchback.potential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.switchback.BadInputException;
import org.switchback.numeric.Geometry;
import org.switchback.refine.Refinement;
import org.switchback.refine.Refiner;

class BuiltInPotentialsTest {
    private static Potential named(String name, String parameters) {
        return Potentials.named(
                name,
                Arrays.stream(parameters.split(" "))
                        .map(setting -> setting.split("="))
                        .collect(Collectors.toMap(pair -> pair[0], pair -> Double.valueOf(pair[1]))));
    }

    /** The energies are Doye and Wales's, from the Cambridge Cluster Database. */
    @ParameterizedTest
    @CsvSource({
        "lj, sigma:A=1, -44.326801",
        "morse, rho=6, -42.439863",
        "morse, rho=14, -37.258877",
        "sutton-chen, n=12, -10968.5082"
    })
    void icosahedronHasThePublishedEnergyAndContactsOfTheStatedLength(String name, String parameters, double energy) {
        ClusterModel model = new ClusterModel(named(name, parameters), Collections.nCopies(13, "A"), 3);
        double half = 0.5 * model.scale().length();
        double[] start = new double[39];
        for (int vertex = 0; vertex < 12; vertex++) {
            start[3 * vertex + vertex % 3] = vertex % 2 == 0 ? half : -half;
            start[3 * vertex + (vertex + 1) % 3] = (vertex < 6 ? half : -half) * (1 + Math.sqrt(5)) / 2;
        }
        Refinement minimum = Refiner.minimise(model, start, 1e-6);
        assertThat(minimum.converged()).isTrue();
        assertThat(minimum.energy()).isCloseTo(energy, withinPercentage(2e-6));
        assertThat(Math.sqrt(Geometry.squaredDistance(minimum.coordinates(), 0, 12)))
                .isCloseTo(model.scale().length(), withinPercentage(6));
    }

    @ParameterizedTest
    @CsvSource({"lj, sigma:B=1.3 epsilon:B=2", "morse, rho=3", "morse, rho=14"})
    void aPairPotentialsBondIsItsDimers(String name, String parameters) {
        Potential potential = named(name, parameters);
        Bond stated = potential.bond("A", "B");
        Bond measured = Bond.measure(potential.surface(List.of("A", "B")));
        assertThat(stated.length()).isCloseTo(measured.length(), withinPercentage(1e-4));
        assertThat(stated.depth()).isCloseTo(measured.depth(), withinPercentage(1e-4));
        assertThat(stated.stiffness()).isCloseTo(measured.stiffness(), withinPercentage(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"lj, sigma:A-B=1.2", "morse, rho=9.5", "sutton-chen, n=10 m=8", "sutton-chen, n=14 c=335"})
    void nameAndParametersRestoreAPotential(String name, String parameters) {
        Potential potential = named(name, parameters);
        Potential restored = Potentials.named(potential.name(), potential.parameters());
        assertThat(restored.bond("A", "B"))
                .isEqualTo(potential.bond("A", "B"))
                .isNotEqualTo(Potentials.named(name, Map.of()).bond("A", "B"));
    }

    @Test
    void aSuttonChenFamilyBringsItsOwnC() {
        assertThat(named("sutton-chen", "n=10 m=8").parameters()).containsEntry("c", 34.408);
        assertThat(named("sutton-chen", "c=100")
                        .withParameters(Map.of("m", 6.0))
                        .parameters())
                .containsEntry("c", 100.0);
    }

    @ParameterizedTest
    @CsvSource({
        "morse, rho=0, rho must be from",
        "morse, rho=NaN, rho must be from",
        "morse, n=3, not 'n'",
        "sutton-chen, rho=6, not 'rho'",
        "sutton-chen, n=9.5, whole number",
        "sutton-chen, m=12, greater than m",
        "sutton-chen, n=11, needs the parameter c",
        "sutton-chen, c=-1, c must be a positive",
        "sutton-chen, a:Cu-Au=3, not 'a:Cu-Au'",
        "gupta, n=1, not 'n'",
        "gupta, xi:Cu=0, xi:Cu must be a positive",
        "gupta, p:Cu-Au=1000, at most 100",
        "glue, n=1, 'gupta, lj, morse, sutton-chen'"
    })
    void badParametersAreRefusedWithTheCause(String name, String parameters, String cause) {
        assertThatThrownBy(() -> named(name, parameters))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}

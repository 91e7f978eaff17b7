package org.switchback.plugin.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.switchback.plugin.structure.TestClusters.ARGON_SIGMA;
import static org.switchback.plugin.structure.TestClusters.WELL;
import static org.switchback.plugin.structure.TestClusters.pair;
import static org.switchback.plugin.structure.TestClusters.tetrahedron;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.BadInputException;
import org.switchback.numeric.Geometry;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.plugin.units.ModelOptions;

class InterpretationTest {
    private static final ModelOptions DEFAULTS = ModelOptions.defaults();
    private static final String ARGON = "Ar Ar Ar Ar";

    private static Interpretation read(ModelOptions options, IAtomContainer... frames) {
        return Interpretation.of(List.of(frames), options);
    }

    private static double energy(Interpretation cluster) {
        double[] gradient = new double[cluster.model().size()];
        return cluster.model().newSurface().energyAndGradient(cluster.coordinates(), gradient);
    }

    private static void assertRefused(String cause, ModelOptions options, IAtomContainer... frames) {
        assertThatThrownBy(() -> read(options, frames))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    // Six pairs at the bottom of the well have energy -6.
    @ParameterizedTest
    @CsvSource({"He, 2.556", "Ne, 2.78", "Ar, 3.405", "Kr, 3.624", "Xe, 3.935", "LA, 3.405"})
    void distancesTellTheUnit(String label, double sigma) {
        String names = (label + " ").repeat(4).strip();
        Interpretation reduced = read(DEFAULTS, tetrahedron(names, WELL));
        Interpretation physical = read(DEFAULTS, tetrahedron(names, WELL * sigma));
        assertThat(reduced.inputUnit()).isEqualTo(LengthUnit.REDUCED);
        assertThat(physical.inputUnit()).isEqualTo(LengthUnit.ANGSTROM);
        assertThat(energy(reduced)).isCloseTo(-6, within(1e-12));
        assertThat(energy(physical)).isCloseTo(-6, within(1e-12));
        assertThat(reduced.units().angstroms()).isEqualTo(sigma);
    }

    // Argon's bond in nanometres, between the two readings, and in bohr.
    @ParameterizedTest
    @ValueSource(doubles = {0.382, 2.1, 7.22})
    void anUnclearUnitNamesTheFlag(double edge) {
        assertRefused("--units", DEFAULTS, tetrahedron(ARGON, edge));
    }

    @Test
    void theFlagBeatsTheKeyAndTheKeyBeatsTheDistances() {
        IAtomContainer cluster = tetrahedron(ARGON, WELL);
        cluster.setProperty("length_unit", "angstrom");
        assertThat(read(DEFAULTS, cluster).inputUnit()).isEqualTo(LengthUnit.ANGSTROM);
        assertThat(energy(read(DEFAULTS.withLengthUnit(LengthUnit.REDUCED), cluster)))
                .isCloseTo(-6, within(1e-12));
        cluster.setProperty("length_unit", "pm");
        assertRefused("'pm'", DEFAULTS, cluster);
    }

    @Test
    void aScanKeepsItsUnitOrIsRefused() {
        assertThat(read(DEFAULTS, pair("Ar Ar", 1.1), pair("Ar Ar", 2)).frames().get(1)[3])
                .isEqualTo(2);
        assertRefused("unlike in the frames before", DEFAULTS, pair("Ar Ar", 1.1), pair("Ar Ar", 3.5));
    }

    @Test
    void mixturesFollowLorentzBerthelotInUnitsOfArgon() {
        Interpretation mixed = read(DEFAULTS, pair("Xe Ar", WELL * (3.405 + 3.935) / 2));
        // 0.433 kcal/mol is 217.89 K.
        assertThat(energy(mixed)).isCloseTo(-Math.sqrt(217.89 / 119.8), within(1e-4));
        assertThat(mixed.units().angstroms()).isEqualTo(ARGON_SIGMA);
        assertThat(Interpretation.ofFormula("Xe3Kr2", DEFAULTS).units().angstroms())
                .isEqualTo(3.624);
    }

    @Test
    void pairParametersMustNameSpeciesThatArePresent() {
        ModelOptions binary = DEFAULTS.withParameters(Map.of("sigma:B", 1.3, "epsilon:B-A", 0.5));
        assertThat(energy(read(binary, pair("A B", 1.15 * WELL)))).isCloseTo(-0.5, within(1e-12));
        assertRefused("sigma:B", DEFAULTS.withParameters(Map.of("sigma:B", 1.3)), pair("LA LB", WELL));
    }

    @Test
    void morseCountsLengthsInPairDistances() {
        ModelOptions morse = DEFAULTS.withPotential("morse");
        assertThat(energy(read(morse, tetrahedron(ARGON, 1)))).isCloseTo(-6, within(1e-12));
        assertThat(energy(read(morse, tetrahedron(ARGON, WELL * ARGON_SIGMA)))).isCloseTo(-6, within(1e-9));
    }

    @Test
    void aMetalBringsItsSuttonChenConstants() {
        Interpretation gold = read(DEFAULTS.withPotential("sutton-chen"), pair("Au Au", 0.7 * 4.08));
        assertThat(energy(gold)).isCloseTo(Math.pow(0.7, -10) - 2 * 34.408 * Math.pow(0.7, -4), within(1e-9));
        assertRefused("--potential sutton-chen", DEFAULTS.withPotential("lj"), pair("Au Au", 2.8));
    }

    @Test
    void otherElementsNeedTheirSizeUnlessTheSpacingIsReduced() {
        assertThat(energy(read(DEFAULTS.withSigma(2.6), pair("Au Au", 2.6 * WELL))))
                .isCloseTo(-1, within(1e-12));
        assertThat(energy(read(DEFAULTS, pair("Si Si", WELL)))).isCloseTo(-1, within(1e-12));
        assertThatThrownBy(() -> read(DEFAULTS, pair("N N", 1.098))).isInstanceOf(NoPotentialException.class);
    }

    @Test
    void laterFramesTakeTheFirstOnesAtomOrder() {
        Interpretation both = read(DEFAULTS, pair("LA LB", 1.1), pair("LB LA", 1.2));
        assertThat(both.frames().get(1)).containsExactly(1.2, 0, 0, 0, 0, 0);
        assertRefused("same cluster", DEFAULTS, pair("LA LB", 1.1), pair("LA LA", 1.1));
    }

    @Test
    void twoDimensionsTakeAnyFlatStructure() {
        IAtomContainer tilted = TestClusters.of("Ar Ar Ar", 0.8, 0, 0, 0, 0.8, 0, 0, 0, 0.8);
        double[] flat = read(DEFAULTS.withDimension(2), tilted).coordinates();
        for (int atom = 0; atom < 3; atom++) {
            assertThat(flat[3 * atom + 2]).isZero();
            assertThat(Geometry.squaredDistance(flat, atom, (atom + 1) % 3)).isCloseTo(1.28, within(1e-12));
        }
        assertRefused("needs a flat structure", DEFAULTS.withDimension(2), tetrahedron(ARGON, WELL));
    }

    @Test
    void unsoundStructuresAreRefused() {
        assertRefused("atoms 1 and 2 coincide", DEFAULTS, pair("Ar Ar", 0));
        assertRefused("atom 2", DEFAULTS, pair("Ar Ar", Double.NaN));
        assertRefused("found 1", DEFAULTS, TestClusters.of("Ar", 0, 0, 0));
        IAtomContainer cell = pair("Ar Ar", WELL);
        cell.setProperty("Lattice", "2.3 0 0 0 2.3 0 0 0 2.3");
        assertRefused("periodic", DEFAULTS, cell);
        cell.setProperty("pbc", "F F F");
        assertThat(energy(read(DEFAULTS, cell))).isCloseTo(-1, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"3, Ar Ar Ar", "Ar2Xe, Ar Ar Xe", "ar2, Ar Ar", "AR2, Ar Ar", "A1B2, A B B", "LJ2, LJ LJ"})
    void formulas(String formula, String labels) {
        assertThat(Interpretation.ofFormula(formula, DEFAULTS).model().labels()).containsExactly(labels.split(" ", -1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1", "-3", "2.5", "2001", "Ar99999999999", "Ar10+Xe3", "Fe13"})
    void badFormulasAreRefused(String formula) {
        assertThatThrownBy(() -> Interpretation.ofFormula(formula, DEFAULTS)).isInstanceOf(BadInputException.class);
    }
}

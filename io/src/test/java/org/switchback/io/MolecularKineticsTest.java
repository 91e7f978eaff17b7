package org.switchback.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.vecmath.Matrix3d;
import javax.vecmath.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.Saddle;
import org.switchback.plugin.StationaryStructure;
import org.switchback.plugin.kinetics.Harmonics;
import org.switchback.plugin.kinetics.Rates;
import org.switchback.plugin.kinetics.Vibrations;

/**
 * Frequencies against {@code xtb --hess} 6.5.1, and rates against the textbook's classical rigid rotor and oscillator.
 */
class MolecularKineticsTest {
    private static final double BOLTZMANN = 1.380649e-23;
    private static final double PLANCK = 6.62607015e-34;
    private static final double LIGHT = 2.99792458e10;
    private static final double DALTON_SQUARE_ANGSTROM = 1.66053906660e-47;
    private static final double KELVIN = 900;
    private static final double THERMAL = BOLTZMANN * KELVIN;
    private static final Map<String, Double> MASSES = Map.of("H", 1.00794, "C", 12.0107, "N", 14.0067, "O", 15.9994);

    @TempDir
    Path folder;

    /** @param forms the mirror images, over the rotational symmetry number */
    private record Species(StationaryStructure structure, double forms, List<Double> wavenumbers) {
        /** Without translation, which all share, and from the zero of energy given in eV. */
        double partitionFunction(double zero) {
            double vibration = wavenumbers.stream()
                    .filter(each -> each > 0)
                    .mapToDouble(each -> THERMAL / (PLANCK * LIGHT * each))
                    .reduce(1, (a, b) -> a * b);
            Matrix3d inertia = inertia(structure.structure());
            double rotor = 8 * Math.PI * Math.PI * THERMAL * DALTON_SQUARE_ANGSTROM / (PLANCK * PLANCK);
            boolean straight = wavenumbers.size() == 3 * structure.structure().getAtomCount() - 5;
            double rotation = straight
                    ? rotor * (inertia.m00 + inertia.m11 + inertia.m22) / 2
                    : Math.sqrt(Math.PI * Math.pow(rotor, 3) * inertia.determinant());
            return forms * rotation * vibration * Math.exp((zero - structure.energy()) * 1.602176634e-19 / THERMAL);
        }
    }

    private static Matrix3d inertia(IAtomContainer molecule) {
        Vector3d centre = new Vector3d();
        double total = 0;
        for (IAtom atom : molecule.atoms()) {
            centre.scaleAdd(MASSES.get(atom.getSymbol()), atom.getPoint3d(), centre);
            total += MASSES.get(atom.getSymbol());
        }
        Matrix3d tensor = new Matrix3d();
        for (IAtom atom : molecule.atoms()) {
            Vector3d arm = new Vector3d();
            arm.scaleAdd(-1 / total, centre, atom.getPoint3d());
            double[] at = {arm.x, arm.y, arm.z};
            for (int i = 0; i < 9; i++) {
                double term = (i / 3 == i % 3 ? arm.lengthSquared() : 0) - at[i / 3] * at[i % 3];
                tensor.setElement(i / 3, i % 3, tensor.getElement(i / 3, i % 3) + MASSES.get(atom.getSymbol()) * term);
            }
        }
        return tensor;
    }

    private static Species checked(
            Landscape landscape, StationaryStructure structure, double forms, double... wavenumbers) {
        Vibrations vibrations = Harmonics.of(landscape).vibrations(structure);
        assertThat(vibrations.wavenumbers()).containsExactly(wavenumbers, within(1.0));
        assertThat(vibrations.zeroPointEnergyInElectronVolts())
                .isCloseTo(Arrays.stream(wavenumbers).filter(each -> each > 0).sum() / 2 / 8065.544, within(2e-4));
        return new Species(structure, forms, Arrays.stream(wavenumbers).boxed().toList());
    }

    private static void assertRate(Landscape landscape, Species from, Species over) {
        Harmonics harmonics = Harmonics.of(landscape);
        Saddle saddle = (Saddle) over.structure();
        Rates rates = harmonics.rates(saddle, harmonics.reducedTemperature(KELVIN));
        double zero = from.structure().energy();
        assertThat(saddle.minimumA().equals(from.structure()) ? rates.forwardPerSecond() : rates.backwardPerSecond())
                .isCloseTo(
                        THERMAL / PLANCK * over.partitionFunction(zero) / from.partitionFunction(zero),
                        withinPercentage(0.3));
    }

    @Test
    void straightMinimaOverABentSaddle() throws IOException {
        Landscape landscape = Molecular.read(Molecular.HCN, folder);
        Species hcn = checked(landscape, landscape.minimum(1), 1, 777.08, 777.08, 2294.69, 3286.07);
        Species hnc = checked(landscape, landscape.minimum(2), 1, 594.98, 594.98, 2180.51, 3543.57);
        Species saddle = checked(landscape, landscape.saddle(1), 1, -1426.13, 2000.62, 2386.07);
        assertRate(landscape, hcn, saddle);
        assertRate(landscape, hnc, saddle);

        Harmonics harmonics = Harmonics.of(landscape);
        double[] shares = harmonics.thermodynamics().populations(harmonics.reducedTemperature(KELVIN));
        double zero = landscape.lowest().energy();
        assertThat(shares[1] / shares[0])
                .isCloseTo(hnc.partitionFunction(zero) / hcn.partitionFunction(zero), withinPercentage(0.3));
        assertThat(harmonics.thermodynamics().heatCapacity(harmonics.reducedTemperature(100)))
                .isCloseTo(4, within(1e-9));
    }

    @Test
    void symmetryNumbersMirrorImagesAndFragments() throws IOException {
        Landscape landscape = Molecular.read(Molecular.H2CO, folder);
        Species formaldehyde =
                checked(landscape, landscape.minimum(1), 0.5, 1085.39, 1202.92, 1489.17, 1805.94, 2792.00, 2838.26);
        Species trans =
                checked(landscape, landscape.minimum(2), 1, 1011.54, 1144.12, 1331.12, 1425.70, 2751.42, 3317.89);
        Species twisted =
                checked(landscape, landscape.saddle(1), 2, -1773.80, 482.56, 1246.67, 1344.46, 2575.14, 3696.55);
        Species shift =
                checked(landscape, landscape.saddle(2), 1, -2321.12, 441.58, 1258.63, 1433.87, 2271.89, 2717.86);
        Species parting =
                checked(landscape, landscape.saddle(3), 1, -1370.40, 783.71, 840.97, 1424.67, 1928.89, 2884.89);
        assertRate(landscape, trans, twisted);
        assertRate(landscape, trans, shift);
        assertRate(landscape, formaldehyde, shift);
        assertRate(landscape, formaldehyde, parting);
        assertThat(Harmonics.of(landscape).rates(landscape.saddle(3), 0.1).backward())
                .isNaN();
    }
}

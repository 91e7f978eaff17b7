package org.switchback.network;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.switchback.Require;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Entry;
import org.switchback.explore.StationaryPoint;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.RigidModes;
import org.switchback.refine.FrequencyProduct;

/**
 * The statistical weights of a catalogue's points in classical harmonic theory, in reduced units with Boltzmann's
 * constant 1: w = (2πT)^(κ/2) exp(−E/T) / (h Πω), over κ real frequencies. Many threads may share one.
 *
 * <p>Overall rotation is left out, as is usual for clusters. Only a catalogue with both straight and bent structures
 * includes it, because there a rotation turns into a vibration, and weights without it would not share a unit. So does
 * every catalogue from a calculator, as is usual for molecules, whose isomers differ much in their moments of inertia.
 */
public final class HarmonicWeights {
    /** A worker holds a Hessian and its factor. */
    private static final long WORKER_BYTES_PER_ENTRY = 2L * Double.BYTES;

    private final Catalogue catalogue;
    private final double[] masses;
    private final boolean keepMirrorImages;
    private final int bentModes;
    private final boolean rotates;

    /**
     * Computes no Hessian yet.
     *
     * @param masses one for each atom, and the same every time for a catalogue, whose points remember their products
     */
    public HarmonicWeights(Catalogue catalogue, double[] masses, boolean keepMirrorImages) {
        this.catalogue = catalogue;
        this.masses = masses.clone();
        this.keepMirrorImages = keepMirrorImages;
        ClusterModel model = catalogue.model();
        bentModes = model.dimension() == 2 ? 2 * model.atoms() - 3 : Math.max(1, model.size() - 6);
        RigidModes rigid = new RigidModes(model.atoms(), model.dimension());
        rotates = (model.usesCalculator() && model.dimension() == 3)
                || Stream.concat(catalogue.minima().stream(), catalogue.saddles().stream())
                        .anyMatch(entry -> internalModes(entry, rigid) != bentModes);
    }

    /**
     * The part of a weight that does not change with temperature.
     *
     * @param modes κ
     */
    record Weight(double energy, double logFactor, int modes) {
        /** The logarithm of w, with energies counted from a level near them, so that a low T costs few digits. */
        double logarithm(double temperature, double level) {
            return logFactor + 0.5 * modes * Math.log(2 * Math.PI * temperature) - (energy - level) / temperature;
        }
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    /** The logarithm of what turns a saddle's weight into the equilibrium flux across it, one way. */
    static double logCrossingSpeed(double temperature) {
        return 0.5 * Math.log(temperature / (2 * Math.PI));
    }

    /**
     * The logarithm of the transition-state rate constant from a minimum over a saddle: (h / h‡) (Πν / Πν‡) exp(−ΔE /
     * T).
     *
     * @throws org.switchback.BadInputException unless the temperature is positive and finite
     */
    public double logRate(Entry minimum, Entry saddle, double temperature) {
        Require.positive("the temperature", temperature);
        List<Weight> both = of(List.of(minimum, saddle));
        return logCrossingSpeed(temperature)
                + both.get(1).logarithm(temperature, minimum.energy())
                - both.get(0).logarithm(temperature, minimum.energy());
    }

    /** The weights in the order given. */
    List<Weight> of(List<? extends Entry> entries) {
        prepare(entries);
        return entries.stream().map(this::weigh).toList();
    }

    /** Works out, on all processors, the products of frequencies that these entries do not know yet. */
    public void prepare(List<? extends Entry> entries) {
        List<StationaryPoint> missing = entries.stream()
                .map(Entry::point)
                .filter(point -> Double.isNaN(point.knownLogProduct()))
                .toList();
        if (catalogue.model().usesCalculator()) {
            missing.parallelStream()
                    .forEach(point ->
                            point.rememberLogProduct(new HarmonicPoint(catalogue, point, masses).logProduct()));
            return;
        }
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, Math.min(missing.size(), workers())).parallel().forEach(worker -> {
            FrequencyProduct product = new FrequencyProduct(catalogue.model(), masses);
            for (int i = next.getAndIncrement(); i < missing.size(); i = next.getAndIncrement()) {
                StationaryPoint point = missing.get(i);
                double value = product.logarithm(point.coordinates(), point.mode());
                point.rememberLogProduct(
                        Double.isNaN(value) ? new HarmonicPoint(catalogue, point, masses).logProduct() : value);
            }
        });
    }

    /** As many as there are processors, and room for in a quarter of the heap. */
    private int workers() {
        Runtime runtime = Runtime.getRuntime();
        long size = catalogue.model().size();
        long room = runtime.maxMemory() / 4 / (WORKER_BYTES_PER_ENTRY * size * size);
        return (int) Math.max(1, Math.min(runtime.availableProcessors(), room));
    }

    /** The order h of the point group, doubled for a chiral structure whose mirror image is catalogued apart. */
    public int symmetryNumber(Entry entry) {
        return keepMirrorImages
                ? HarmonicPoint.symmetryNumber(catalogue, entry.point())
                : entry.point().pointGroup().order();
    }

    /** The principal moments of inertia, ascending. */
    public double[] momentsOfInertia(Entry entry) {
        return NormalModes.momentsOfInertia(entry.point().coordinates(), masses);
    }

    private Weight weigh(Entry entry) {
        StationaryPoint point = entry.point();
        double logFactor = -0.5 * point.knownLogProduct() - Math.log(symmetryNumber(entry));
        int modes = bentModes;
        if (rotates) {
            modes = internalModes(entry, new RigidModes(masses.length, 3));
            double[] moments = momentsOfInertia(entry);
            // The order of a straight structure counts no reflection, where that of a bent one counts all.
            logFactor += Math.log(
                    modes == 3 * masses.length - 6
                            ? 16 * Math.PI * Math.PI * Math.sqrt(moments[0] * moments[1] * moments[2])
                            : 4 * Math.PI * moments[2]);
        }
        return new Weight(point.energy(), logFactor, point.eigenvalue() < 0 ? modes - 1 : modes);
    }

    private static int internalModes(Entry entry, RigidModes rigid) {
        rigid.update(entry.point().coordinates());
        return rigid.internalCount();
    }
}

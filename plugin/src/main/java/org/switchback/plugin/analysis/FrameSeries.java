package org.switchback.plugin.analysis;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.BadInputException;
import org.switchback.Internal;
import org.switchback.explore.PointGroup;
import org.switchback.geometry.Cohesion;
import org.switchback.geometry.Contacts;
import org.switchback.geometry.Motifs;
import org.switchback.geometry.Packing;
import org.switchback.plugin.analysis.Inspection.Energetics;
import org.switchback.plugin.analysis.Inspection.Texture;
import org.switchback.plugin.chemistry.Perception;
import org.switchback.plugin.structure.Containers;
import org.switchback.plugin.structure.FreeAtoms;
import org.switchback.plugin.structure.Interpretation;
import org.switchback.plugin.structure.Interpreter;
import org.switchback.plugin.structure.NoPotentialException;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.plugin.units.ModelOptions;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.SurfaceFailure;
import org.switchback.refine.frugal.Chemistry;

/** Analyses the frames of one file in turn, which share their length unit and, where they can, their model. */
@Internal
public final class FrameSeries {
    private final Interpreter interpreter;
    private final @Nullable Double tolerance;
    private final Glances glances;
    private final LengthUnit outputUnit;
    private boolean answered;
    private @Nullable BadInputException unanswered;

    FrameSeries(
            ModelOptions options,
            @Nullable Double tolerance,
            @Nullable Double symmetryTolerance,
            LengthUnit outputUnit) {
        this.interpreter = new Interpreter(options);
        this.tolerance = tolerance;
        this.glances = new Glances(symmetryTolerance);
        this.outputUnit = outputUnit;
    }

    /** Raises what inspecting or refining this frame would, at a small part of the cost. */
    public void check(IAtomContainer frame, boolean needsPotential) {
        try {
            interpreter.interpret(frame);
        } catch (NoPotentialException failure) {
            if (needsPotential) {
                throw failure;
            }
        }
    }

    public Inspection inspect(IAtomContainer frame) {
        Interpretation cluster;
        try {
            cluster = interpreter.interpret(frame);
        } catch (NoPotentialException none) {
            FreeAtoms atoms = new FreeAtoms(frame);
            return new Inspection(
                    atoms.labels().size(),
                    glances.moleculeGroup(frame),
                    moleculeTexture(frame),
                    null,
                    null,
                    "No energy: " + none.reason() + atoms.notes());
        }
        try {
            Energetics energetics = Measured.energetics(frame, cluster, cluster.coordinates());
            answered = true;
            return asGiven(cluster, energetics, cluster.explanation());
        } catch (SurfaceFailure failure) {
            return withoutAnswer(frame, cluster, failure);
        }
    }

    private Inspection asGiven(Interpretation cluster, @Nullable Energetics energetics, String explanation) {
        return new Inspection(
                cluster.model().atoms(),
                glances.clusterGroup(cluster.model(), cluster.coordinates()),
                Texture.of(cluster.model(), cluster.coordinates()),
                energetics,
                smiles(cluster.model(), cluster.coordinates()),
                explanation);
    }

    /** A calculator's failures are routine, and one must not cost the work on the other frames. */
    private Inspection withoutAnswer(IAtomContainer frame, Interpretation cluster, SurfaceFailure failure) {
        if (!cluster.model().usesCalculator()) {
            throw failure;
        }
        unanswered = new BadInputException(Containers.origin(frame) + ": " + failure.getMessage(), failure);
        return asGiven(cluster, null, "No energy: " + failure.getMessage());
    }

    /** Throws {@link BadInputException} if the calculator has failed for every frame. */
    public void requireAnAnswer() {
        if (!answered && unanswered != null) {
            throw unanswered;
        }
    }

    /** The point group alone; null for a drawing, a filled cell or a very large frame. */
    public @Nullable PointGroup pointGroup(IAtomContainer frame) {
        try {
            Interpretation cluster = interpreter.interpret(frame);
            return glances.clusterGroup(cluster.model(), cluster.coordinates());
        } catch (NoPotentialException none) {
            return glances.moleculeGroup(frame);
        }
    }

    /** The motif and order parameters alone; null for a drawing, a filled cell or a very large frame. */
    public @Nullable Packing packing(IAtomContainer frame) {
        try {
            Interpretation cluster = interpreter.interpret(frame);
            return new Motifs(cluster.model().contacts()).packing(cluster.coordinates());
        } catch (NoPotentialException none) {
            Texture texture = moleculeTexture(frame);
            return texture == null ? null : texture.packing();
        }
    }

    public RefinedStructure minimize(IAtomContainer frame) {
        return refine(frame, 0);
    }

    public RefinedStructure saddle(IAtomContainer frame) {
        return refine(frame, 1);
    }

    private double tolerance(ClusterModel model) {
        return tolerance != null ? tolerance : model.precision().gradientLimit();
    }

    private RefinedStructure refine(IAtomContainer frame, int soughtIndex) {
        Interpretation cluster = interpreter.interpret(frame);
        ClusterModel model = cluster.model();
        long before = model.calculatorUse().tally().calls();
        try {
            Measured end = Measured.refined(frame, cluster, soughtIndex, tolerance(model));
            answered = true;
            return describe(frame, cluster, end, soughtIndex);
        } catch (SurfaceFailure failure) {
            Inspection inspection = withoutAnswer(frame, cluster, failure);
            IAtomContainer unmoved = Containers.of(model, cluster.coordinates(), cluster.units(), outputUnit);
            new FreeAtoms(frame).copyIsotopesTo(unmoved);
            unmoved.setProperty("converged", false);
            unmoved.setTitle(frame.getTitle());
            long calls = model.calculatorUse().tally().calls() - before;
            return new RefinedStructure(unmoved, inspection, calls, 0, "the calculator gave no answer");
        }
    }

    private RefinedStructure describe(IAtomContainer frame, Interpretation cluster, Measured end, int soughtIndex) {
        ClusterModel model = cluster.model();
        Energetics energetics = end.energetics();
        PointGroup group = glances.clusterGroup(model, end.coordinates());
        String failure = failure(model, end.coordinates(), energetics, soughtIndex);

        IAtomContainer structure = Containers.of(model, end.coordinates(), cluster.units(), outputUnit);
        new FreeAtoms(frame).copyIsotopesTo(structure);
        if (outputUnit == LengthUnit.REDUCED || cluster.units().knowsElectronVolts()) {
            structure.setProperty(
                    "energy", outputUnit != LengthUnit.REDUCED ? energetics.electronVolts() : energetics.energy());
        }
        structure.setProperty("energy_reduced", energetics.energy());
        structure.setProperty("gradient_norm", energetics.gradientNorm());
        structure.setProperty("hessian_index", energetics.index());
        structure.setProperty("point_group", group.symbol());
        structure.setProperty("symmetry_order", group.order());
        Texture texture = Texture.of(model, end.coordinates());
        if (texture != null) {
            structure.setProperty("motif", texture.packing().motif().toString());
        }
        String smiles = smiles(model, end.coordinates());
        if (smiles != null && !smiles.isEmpty() && soughtIndex == 0) {
            structure.setProperty("smiles", smiles);
        }
        Optional.ofNullable(Perception.of(model))
                .ifPresent(perception -> perception.addBonds(structure, end.coordinates()));
        structure.setProperty("converged", failure == null);
        if (frame.getTitle() != null) {
            structure.setTitle(frame.getTitle());
        }
        Inspection inspection =
                new Inspection(model.atoms(), group, texture, energetics, smiles, cluster.explanation());
        return new RefinedStructure(structure, inspection, end.evaluations(), end.certificateEvaluations(), failure);
    }

    private static @Nullable String smiles(ClusterModel model, double[] position) {
        Perception perception = Perception.of(model);
        return perception == null ? null : perception.smiles(position);
    }

    private @Nullable String failure(ClusterModel model, double[] position, Energetics end, int soughtIndex) {
        if (model.usesCalculator()
                ? !new Chemistry(model).isInTouch(position)
                : !new Cohesion(model.contacts()).isOnePiece(position)) {
            return "the cluster is in pieces";
        }
        if (!(end.gradientNorm() < tolerance(model))) {
            return String.format(Locale.ROOT, "the gradient norm is above %.1e", tolerance(model));
        }
        if (end.zeroModes() > 0 && end.index() <= soughtIndex) {
            return "a mode is too soft for its sign to be told";
        }
        return end.index() == soughtIndex ? null : "the index is " + end.index() + ", not " + soughtIndex;
    }

    /** With no potential to give the atoms' sizes, they are taken to be alike. */
    private static @Nullable Texture moleculeTexture(IAtomContainer frame) {
        FreeAtoms atoms = Glances.geometry(frame);
        if (atoms == null) {
            return null;
        }
        Contacts alike = new Contacts(new int[atoms.labels().size()], new double[][] {{1}}, 1, 3);
        return Texture.of(alike, atoms.coordinates());
    }
}

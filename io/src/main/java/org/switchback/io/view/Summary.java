package org.switchback.io.view;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Closeness;
import org.switchback.explore.Completeness;
import org.switchback.explore.Continuous;
import org.switchback.explore.Diagnosis;
import org.switchback.explore.Goal;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.RunState;
import org.switchback.explore.SearchSettings;
import org.switchback.io.catalogue.Job;
import org.switchback.io.catalogue.StoredRun;
import org.switchback.network.Route;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.run.LandscapeData;
import org.switchback.plugin.structure.ModelKeys;
import org.switchback.plugin.units.UnitSystem;
import org.switchback.potential.CalculatorUse;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.Precision;
import org.switchback.refine.Rejection;

/** The content of {@code summary.json}. */
final class Summary {
    private final JsonGenerator json;

    private Summary(JsonGenerator json) {
        this.json = json;
    }

    /** One JSON object and a newline. It is streamed, as starting Jackson's object mapper would outlast a small run. */
    static String json(StoredRun run, Landscape landscape) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(
                            Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n")));
            Summary summary = new Summary(json);
            json.writeStartObject();
            summary.finds(run.data().catalogue(), run.data().units());
            summary.ends(landscape);
            summary.evidence(run.data());
            summary.effort(run.data().state());
            summary.calculator(run.data().catalogue().model());
            json.writeNumberField("seed", run.data().settings().seed());
            summary.history(run.jobs());
            summary.model(run.data().catalogue().model(), run.data().units());
            summary.tolerances(run.data().catalogue().model());
            summary.settings(run.data().settings());
            summary.constant("output_units", run.outputUnit());
            json.writeEndObject();
        }
        return text + "\n";
    }

    private void finds(Catalogue catalogue, UnitSystem units) throws IOException {
        MinimumEntry lowest = Objects.requireNonNull(catalogue.lowest());
        json.writeNumberField("minima", catalogue.minima().size());
        json.writeNumberField("saddles", catalogue.saddles().size());
        json.writeNumberField("estimated_minima", catalogue.estimatedMinima());
        json.writeNumberField("estimated_saddles", catalogue.estimatedSaddles());
        json.writeNumberField("lowest_energy", lowest.energy());
        json.writeObjectField("lowest_energy_ev", inElectronVolts(lowest.energy(), units));
        json.writeNumberField("lowest_id", lowest.id());
        json.writeStringField("lowest_point_group", lowest.point().pointGroup().symbol());
        json.writeNumberField("lowest_found_at_evaluation", lowest.foundAt());
    }

    /** The minima that the starts became, and the route of a run that is to connect two. */
    private void ends(Landscape landscape) throws IOException {
        LandscapeData data = landscape.data();
        json.writeArrayFieldStart("start_ids");
        for (int id : data.state().startIds) {
            json.writeObject(id == 0 ? null : id);
        }
        json.writeEndArray();
        if (data.settings().goal() == Goal.CONNECT) {
            Catalogue catalogue = data.catalogue();
            MinimumEntry from = catalogue.minimum(data.state().routeEnds.get(0));
            MinimumEntry to = catalogue.minimum(data.state().routeEnds.get(1));
            Route route = landscape.network().route(from, to).orElse(null);
            json.writeObjectFieldStart("route");
            json.writeNumberField("from", from.id());
            json.writeNumberField("to", to.id());
            json.writeBooleanField("connected", route != null);
            json.writeObjectField("steps", route == null ? null : route.steps().size());
            json.writeObjectField("highest_energy", route == null ? null : route.highestEnergy());
            json.writeObjectField("barrier", route == null ? null : route.highestEnergy() - from.energy());
            json.writeEndObject();
        }
    }

    private void evidence(LandscapeData data) throws IOException {
        Completeness totals = Completeness.of(data.catalogue(), data.settings(), data.state());
        total("supported_minima", totals.minima());
        total("supported_saddles", totals.saddles());
        json.writeStringField(
                "warning", Diagnosis.of(data.catalogue().model(), data.state()).orElse(null));
    }

    private void total(String field, OptionalLong total) throws IOException {
        json.writeObjectField(field, total.isPresent() ? Long.valueOf(total.getAsLong()) : null);
    }

    private void effort(RunState state) throws IOException {
        constant("stop_reason", state.stopReason);
        json.writeNumberField("seconds", Math.round(1000 * state.seconds) / 1000.0);
        json.writeNumberField("evaluations", state.cost.evaluations);
        json.writeNumberField("diffusion_evaluations", state.cost.diffusionEvaluations);
        json.writeNumberField("switches", state.cost.switches);
        json.writeNumberField("certification_hessians", state.cost.certificationHessians);
        json.writeNumberField("rounds", state.rounds);
        json.writeNumberField("legs", state.legs);
        json.writeNumberField("saddle_attempts", state.cost.saddleAttempts);
        json.writeNumberField("saddle_successes", state.cost.saddleSuccesses);
        json.writeObjectFieldStart("rejections");
        for (Rejection reason : Rejection.values()) {
            json.writeNumberField(name(reason), state.cost.rejections(reason));
        }
        json.writeEndObject();
    }

    private void calculator(ClusterModel model) throws IOException {
        if (model.usesCalculator()) {
            CalculatorUse.Tally tally = model.calculatorUse().tally();
            json.writeNumberField("calculator_calls", tally.calls());
            json.writeNumberField("calculator_seconds", Math.round(1000 * tally.seconds()) / 1000.0);
            json.writeNumberField("calculator_workers_lost", tally.lostWorkers());
        }
    }

    private void history(List<Job> jobs) throws IOException {
        long[] seeds = jobs.stream().mapToLong(Job::seed).distinct().toArray();
        json.writeFieldName("seeds");
        json.writeArray(seeds, 0, seeds.length);
        json.writeStringField(
                "kernel",
                String.join(", ", jobs.stream().map(Job::kernel).distinct().toList()));
    }

    private void model(ClusterModel model, UnitSystem units) throws IOException {
        json.writeNumberField("atoms", model.atoms());
        json.writeNumberField("dimension", model.dimension());
        json.writeStringField("potential", model.potential().name());
        json.writeObjectFieldStart("potential_parameters");
        for (Map.Entry<String, Double> parameter :
                new TreeMap<>(model.potential().parameters()).entrySet()) {
            json.writeNumberField(parameter.getKey(), parameter.getValue());
        }
        json.writeEndObject();
        json.writeNumberField("length_unit_angstrom", units.angstroms());
        json.writeObjectField("energy_unit_ev", inElectronVolts(1, units));
        json.writeObjectFieldStart("potential_text_parameters");
        for (Map.Entry<String, String> text : new TreeMap<>(model.potential().textParameters()).entrySet()) {
            json.writeStringField(text.getKey(), ModelKeys.brief(text.getValue()));
        }
        json.writeEndObject();
        json.writeStringField(
                "potential_description",
                model.potential()
                        .describe(model.labels().stream().distinct().sorted().toList()));
    }

    private static @Nullable Double inElectronVolts(double reduced, UnitSystem units) {
        return units.knowsElectronVolts() ? Double.valueOf(units.toElectronVolts(reduced)) : null;
    }

    private void tolerances(ClusterModel model) throws IOException {
        Precision precision = model.precision();
        Closeness identity = Closeness.certified(model);
        json.writeObjectFieldStart("tolerances");
        json.writeNumberField("gradient_error", precision.gradientError());
        json.writeNumberField("gradient_norm", precision.gradientLimit());
        json.writeNumberField("zero_curvature", precision.zeroCurvature());
        json.writeNumberField("difference_step", precision.differenceStep());
        json.writeNumberField("identity_energy", identity.energy());
        json.writeNumberField("identity_rmsd", identity.distance());
        json.writeEndObject();
    }

    private void settings(SearchSettings settings) throws IOException {
        constant("goal", settings.goal());
        constant("process", settings.process());
        Continuous continuous = settings.continuous();
        json.writeBooleanField("continuous", continuous != null);
        json.writeObjectField("relaxation_time", continuous == null ? null : continuous.relaxationTime());
        json.writeObjectField("direction_temperature", continuous == null ? null : continuous.directionTemperature());
        constant("cut", settings.cut());
        json.writeObjectField("cut_threshold", settings.cutThreshold());
        json.writeObjectField("temperature", settings.temperature());
        json.writeObjectField("switch_rate", settings.switchRate());
        json.writeObjectField("max_energy", settings.maxEnergy());
        json.writeBooleanField("keep_mirror_images", settings.keepMirrorImages());
        json.writeObjectField("symmetry_tolerance", settings.symmetryTolerance());
        json.writeObjectField("round_size", settings.roundSize());
        json.writeNumberField("minima_to_map", settings.mapped());
        json.writeBooleanField("keep_bonds", settings.keepBonds());
    }

    private void constant(String field, @Nullable Enum<?> value) throws IOException {
        json.writeStringField(field, value == null ? null : name(value));
    }

    private static String name(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }
}

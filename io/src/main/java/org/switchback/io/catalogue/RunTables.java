package org.switchback.io.catalogue;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.Continuous;
import org.switchback.explore.Goal;
import org.switchback.explore.RunState;
import org.switchback.explore.SearchProcess;
import org.switchback.explore.SearchSettings;
import org.switchback.explore.StopReason;
import org.switchback.plugin.run.LandscapeData;
import org.switchback.plugin.structure.CalculatorKeys;
import org.switchback.plugin.structure.ModelKeys;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.plugin.units.UnitSystem;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.DormantPotential;
import org.switchback.potential.Potential;
import org.switchback.potential.Potentials;
import org.switchback.process.Cut;
import org.switchback.refine.Rejection;

/** The small tables, which hold all of a run but its entries. Each part's writing stands beside its reading. */
final class RunTables {
    /** Begins the name of each setting that is a text parameter of the potential. */
    private static final String TEXT_PARAMETER = "potential_text:";

    private RunTables() {}

    /** Reads a run with no entries yet. A potential of the stored name is used in place of a registered one. */
    static StoredRun read(Connection connection, @Nullable Potential offered) throws SQLException {
        NamedValues settings = NamedValues.read(connection, "settings");
        List<String> labels = new ArrayList<>();
        Map<String, String> elements = new HashMap<>();
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery("SELECT label, element FROM atoms ORDER BY position")) {
            while (rows.next()) {
                labels.add(String.valueOf(rows.getString(1)));
                elements.put(String.valueOf(rows.getString(1)), String.valueOf(rows.getString(2)));
            }
        }
        Potential potential = readPotential(connection, settings, offered);
        LandscapeData data = LandscapeData.empty(
                new ClusterModel(potential, labels, (int) settings.whole("dimension")),
                searchSettings(settings),
                ModelKeys.units(
                        potential, settings.real("length_unit_angstrom"), settings.real("energy_unit_ev"), elements));
        readState(connection, data.state());
        CalculatorRows.read(connection, data.catalogue().model());
        return new StoredRun(data, settings.constant("output_units", LengthUnit.class), readJobs(connection));
    }

    static void writeModel(Connection connection, ClusterModel model, UnitSystem units) throws SQLException {
        try (PreparedStatement row = connection.prepareStatement("INSERT INTO atoms VALUES (?, ?, ?)")) {
            for (int atom = 0; atom < model.atoms(); atom++) {
                row.setInt(1, atom + 1);
                row.setString(2, model.labels().get(atom));
                row.setString(3, units.elementOf(model.labels().get(atom)));
                row.executeUpdate();
            }
        }
        NamedValues parameters = new NamedValues("potential_parameters");
        model.potential().parameters().forEach(parameters::put);
        parameters.write(connection);
        NamedValues settings = new NamedValues("settings");
        model.potential().textParameters().forEach((name, text) -> settings.put(TEXT_PARAMETER + name, text));
        settings.put("potential", model.potential().name())
                .put("dimension", model.dimension())
                .put("length_unit_angstrom", units.angstroms())
                .put("energy_unit_ev", units.electronVolts())
                .write(connection);
    }

    private static Potential readPotential(Connection connection, NamedValues settings, @Nullable Potential offered)
            throws SQLException {
        NamedValues stored = NamedValues.read(connection, "potential_parameters");
        Map<String, Double> parameters = new HashMap<>();
        stored.names().forEach(parameter -> parameters.put(parameter, stored.real(parameter)));
        Map<String, String> texts = new HashMap<>();
        for (String key : settings.names()) {
            if (key.startsWith(TEXT_PARAMETER)) {
                texts.put(key.substring(TEXT_PARAMETER.length()), settings.get(key, String.class));
            }
        }
        String name = settings.get("potential", String.class);
        if (offered != null
                && offered.name().equals(name)
                && offered.parameters().equals(parameters)
                && offered.textParameters().equals(texts)) {
            return offered;
        }
        Potential named = Potentials.named(name, parameters, texts);
        if (!named.isCalculator()) {
            return named;
        }
        DormantPotential dormant = new DormantPotential(named, CalculatorKeys.refusal("the catalogue's", name, texts));
        if (offered != null
                && parameters.entrySet().containsAll(offered.parameters().entrySet())) {
            dormant.offer(offered);
        }
        return dormant;
    }

    static NamedValues settings(SearchSettings settings, LengthUnit outputUnit) {
        Continuous continuous = settings.continuous();
        return new NamedValues("settings")
                .put("seed", settings.seed())
                .put("goal", settings.goal())
                .put("process", settings.process())
                .put("cut", settings.cut())
                .put("cut_threshold", settings.cutThreshold())
                .put("temperature", settings.temperature())
                .put("switch_rate", settings.switchRate())
                .put("max_energy", settings.maxEnergy())
                .put("keep_mirror_images", settings.keepMirrorImages() ? 1 : 0)
                .put("symmetry_tolerance", settings.symmetryTolerance())
                .put("round_size", settings.roundSize())
                .put("lowest", settings.lowest())
                .put("keep_bonds", settings.keepBonds() ? 1 : 0)
                .put("continuous", continuous == null ? 0 : 1)
                .put("relaxation_time", continuous == null ? null : continuous.relaxationTime())
                .put("direction_temperature", continuous == null ? null : continuous.directionTemperature())
                .put("output_units", outputUnit);
    }

    private static SearchSettings searchSettings(NamedValues stored) {
        return new SearchSettings(
                stored.whole("seed"),
                stored.constant("goal", Goal.class),
                stored.constant("process", SearchProcess.class),
                stored.constant("cut", Cut.class),
                stored.realOrNull("cut_threshold"),
                stored.realOrNull("temperature"),
                stored.realOrNull("switch_rate"),
                stored.realOrNull("max_energy"),
                stored.whole("keep_mirror_images") != 0,
                stored.realOrNull("symmetry_tolerance"),
                stored.has("round_size") ? (int) stored.whole("round_size") : null,
                stored.has("lowest") ? (int) stored.whole("lowest") : null,
                stored.has("keep_bonds") && stored.whole("keep_bonds") != 0,
                stored.has("continuous") && stored.whole("continuous") != 0
                        ? new Continuous(
                                stored.realOrNull("relaxation_time"), stored.realOrNull("direction_temperature"))
                        : null);
    }

    static NamedValues state(RunState state) {
        return new NamedValues("state")
                .put("evaluations", state.cost.evaluations)
                .put("diffusion_evaluations", state.cost.diffusionEvaluations)
                .put("switches", state.cost.switches)
                .put("certification_hessians", state.cost.certificationHessians)
                .put("saddle_attempts", state.cost.saddleAttempts)
                .put("saddle_successes", state.cost.saddleSuccesses)
                .put("rounds", state.rounds)
                .put("legs", state.legs)
                .put("seconds", state.seconds)
                .put("overspent", state.overspent)
                .put("diffusion_time", state.diffusionTime)
                .put("strategy_memory", state.strategyMemory.length == 0 ? null : state.strategyMemory.clone())
                .put("route_from", state.routeEnds.isEmpty() ? null : state.routeEnds.get(0))
                .put("route_to", state.routeEnds.isEmpty() ? null : state.routeEnds.get(1))
                .put("stop_reason", state.stopReason);
    }

    static NamedValues rejections(RunState state) {
        NamedValues rejections = new NamedValues("rejections");
        for (Rejection reason : Rejection.values()) {
            rejections.put(NamedValues.nameOf(reason), state.cost.rejections(reason));
        }
        return rejections;
    }

    private static void readState(Connection connection, RunState state) throws SQLException {
        NamedValues stored = NamedValues.read(connection, "state");
        state.cost.evaluations = stored.whole("evaluations");
        state.cost.diffusionEvaluations =
                stored.has("diffusion_evaluations") ? stored.whole("diffusion_evaluations") : 0;
        state.cost.switches = stored.has("switches") ? stored.whole("switches") : 0;
        state.cost.certificationHessians = stored.whole("certification_hessians");
        state.cost.saddleAttempts = stored.whole("saddle_attempts");
        state.cost.saddleSuccesses = stored.whole("saddle_successes");
        state.rounds = stored.whole("rounds");
        state.legs = stored.whole("legs");
        state.seconds = stored.real("seconds");
        state.overspent = stored.whole("overspent");
        state.diffusionTime = stored.real("diffusion_time");
        state.strategyMemory =
                stored.has("strategy_memory") ? stored.get("strategy_memory", byte[].class) : Blobs.EMPTY;
        if (stored.has("route_from")) {
            state.routeEnds = List.of((int) stored.whole("route_from"), (int) stored.whole("route_to"));
        }
        state.stopReason = stored.has("stop_reason") ? stored.constant("stop_reason", StopReason.class) : null;
        NamedValues rejections = NamedValues.read(connection, "rejections");
        for (Rejection reason : Rejection.values()) {
            String name = NamedValues.nameOf(reason);
            state.cost.reject(reason, rejections.has(name) ? rejections.whole(name) : 0);
        }
    }

    static void writeJob(Connection connection, int position, Job job) throws SQLException {
        try (PreparedStatement row = connection.prepareStatement(
                "REPLACE INTO stretches (position, uuid, seed, kernel, command, starts_sha256) VALUES (?, ?, ?, ?, ?, ?)")) {
            row.setInt(1, position);
            row.setString(2, job.uuid());
            row.setLong(3, job.seed());
            row.setString(4, job.kernel());
            row.setString(5, job.command());
            row.setString(6, job.starts());
            row.executeUpdate();
        }
    }

    static List<Job> readJobs(Connection connection) throws SQLException {
        List<Job> jobs = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(
                        "SELECT uuid, seed, kernel, command, starts_sha256 FROM stretches ORDER BY position")) {
            while (rows.next()) {
                jobs.add(new Job(
                        rows.getString(1), rows.getLong(2), rows.getString(3), rows.getString(4), rows.getString(5)));
            }
        }
        return jobs;
    }
}

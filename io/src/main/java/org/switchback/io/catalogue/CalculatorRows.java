package org.switchback.io.catalogue;

import java.sql.Connection;
import java.sql.SQLException;
import org.switchback.potential.CalculatorUse.Tally;
import org.switchback.potential.ClusterModel;

/** The rows of the state that say what a calculator has cost. Runs under other potentials have none. */
final class CalculatorRows {
    private static final String CALLS = "calculator_calls";
    private static final String SECONDS = "calculator_seconds";
    private static final String LOST = "calculator_workers_lost";

    private CalculatorRows() {}

    static NamedValues of(ClusterModel model) {
        NamedValues rows = new NamedValues("state");
        Tally tally = model.calculatorUse().tally();
        return model.usesCalculator()
                ? rows.put(CALLS, tally.calls()).put(SECONDS, tally.seconds()).put(LOST, tally.lostWorkers())
                : rows;
    }

    static void read(Connection connection, ClusterModel model) throws SQLException {
        if (model.usesCalculator()) {
            NamedValues rows = NamedValues.read(connection, "state");
            if (rows.has(CALLS)) {
                model.calculatorUse().add(new Tally(rows.whole(CALLS), rows.real(SECONDS), rows.whole(LOST)));
            }
        }
    }
}

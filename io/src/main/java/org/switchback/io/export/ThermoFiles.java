package org.switchback.io.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.switchback.BadInputException;
import org.switchback.Internal;
import org.switchback.io.SafeFiles;
import org.switchback.io.plot.Figure;
import org.switchback.io.plot.ThermoFigure;
import org.switchback.io.view.ThermoRows;
import org.switchback.plugin.kinetics.Thermodynamics;

/**
 * Writes heat capacity and populations against temperature.
 *
 * <pre>{@code
 * Thermodynamics thermodynamics = Harmonics.of(landscape).thermodynamics();
 * ThermoFiles.write(thermodynamics, thermodynamics.temperatures(), Path.of("thermo.png"));
 * }</pre>
 */
public final class ThermoFiles {
    private ThermoFiles() {}

    /**
     * Replaces a file: one named {@code .csv} with a row for each of these reduced temperatures, or one named
     * {@code .png} with curves over their range.
     *
     * @throws BadInputException for another name, without temperatures, or if this Java cannot draw
     */
    public static void write(Thermodynamics thermodynamics, double[] temperatures, Path file) throws IOException {
        check(file);
        if (temperatures.length == 0) {
            throw new BadInputException("there are no temperatures to write to " + file);
        }
        if (isNamed(file, ".png")) {
            ThermoFigure.of(thermodynamics, temperatures).write(file);
        } else {
            SafeFiles.replace(file, new ThermoRows(thermodynamics, temperatures)::writeCsv);
        }
    }

    /** Refuses a file that cannot be made, before any work is done for it. */
    @Internal
    public static void check(Path file) {
        if (!isNamed(file, ".png") && !isNamed(file, ".csv")) {
            throw new BadInputException(
                    file + ": expected a name that ends in .csv for the table or .png for the plot");
        }
        if (isNamed(file, ".png") && !Figure.canDraw()) {
            throw new BadInputException(file + ": " + Figure.CANNOT_DRAW);
        }
    }

    private static boolean isNamed(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }
}

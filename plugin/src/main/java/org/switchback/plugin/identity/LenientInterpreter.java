package org.switchback.plugin.identity;

import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.BadInputException;
import org.switchback.plugin.structure.Interpretation;
import org.switchback.plugin.structure.Interpreter;
import org.switchback.plugin.structure.NoPotentialException;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.plugin.units.ModelOptions;

/** Reads frames from any number of sources as clusters where it can. Geometry needs neither a potential nor a unit. */
final class LenientInterpreter {
    private final ModelOptions options;
    private final Interpreter unitNamed;

    /** Null once the unit has been in doubt: a frame can then no longer be given the unit of those before it. */
    private @Nullable Interpreter shared;

    LenientInterpreter(ModelOptions options) {
        this.options = options;
        unitNamed = new Interpreter(options.withLengthUnit(LengthUnit.REDUCED));
        shared = new Interpreter(options);
    }

    boolean isPlanar(IAtomContainer frame) {
        return unitNamed.isPlanar(frame);
    }

    /** Null if the frame has no potential or no clear unit. */
    @Nullable
    Interpretation asCluster(IAtomContainer frame) {
        try {
            return (shared == null ? new Interpreter(options) : shared).interpret(frame);
        } catch (NoPotentialException molecule) {
            return null;
        } catch (BadInputException failure) {
            if (shared != null) {
                shared = null;
                return asCluster(frame);
            }
            // Any fault but the unit remains when one is named, and is raised here.
            unitNamed.interpret(frame);
            return null;
        }
    }
}

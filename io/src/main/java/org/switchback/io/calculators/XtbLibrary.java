package org.switchback.io.calculators;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** GFN2-xTB through xtb's C interface, in atomic units. Only a worker may load it, because it can kill its process. */
final class XtbLibrary {
    /**
     * The tightest that xtb takes. It costs a third more than the default, whose gradients are too rough to certify.
     */
    private static final double ACCURACY = 1e-4;

    private static final int MUTED = 0;
    private static final int LONGEST_ERROR = 1024;

    private final NativeLibrary library;
    private final Pointer environment;
    private String system = "";
    private @Nullable Pointer molecule;
    private @Nullable Pointer calculator;

    /** An error that xtb has reported, and recovered from. */
    static final class Failure extends Exception {
        private static final long serialVersionUID = 1L;

        Failure(String message) {
            super(message);
        }
    }

    /** @throws UnsatisfiedLinkError if the file cannot be loaded, or is no xtb */
    XtbLibrary(String file) {
        library = NativeLibrary.getInstance(file);
        environment = create("xtb_newEnvironment");
        call("xtb_setVerbosity", environment, MUTED);
    }

    /** Returns the energy. The system is described as {@link Ipi} says. */
    double evaluate(String wanted, double[] position, double[] gradient) throws Failure {
        if (wanted.equals(system)) {
            call("xtb_updateMolecule", environment, molecule, position, null);
            check();
        } else {
            load(wanted, position);
        }
        // New results hold no wave function to start from, so the answer does not depend on the calls before.
        Pointer results = create("xtb_newResults");
        try {
            call("xtb_singlepoint", environment, molecule, calculator, results);
            check();
            double[] energy = new double[1];
            call("xtb_getEnergy", environment, results, energy);
            call("xtb_getGradient", environment, results, gradient);
            check();
            return energy[0];
        } finally {
            delete("xtb_delResults", results);
        }
    }

    private void load(String wanted, double[] position) throws Failure {
        system = "";
        delete("xtb_delCalculator", calculator);
        delete("xtb_delMolecule", molecule);
        calculator = null;
        String[] words = wanted.split(" ", -1);
        int[] numbers = new int[words.length - 2];
        for (int atom = 0; atom < numbers.length; atom++) {
            numbers[atom] = Integer.parseInt(words[atom + 2]);
        }
        double[] charge = {Integer.parseInt(words[0])};
        int[] unpaired = {Integer.parseInt(words[1]) - 1};
        int[] atoms = {numbers.length};
        molecule = create("xtb_newMolecule", environment, atoms, numbers, position, charge, unpaired, null, null);
        check();
        calculator = create("xtb_newCalculator");
        call("xtb_loadGFN2xTB", environment, molecule, calculator, null);
        call("xtb_setAccuracy", environment, calculator, ACCURACY);
        check();
        system = wanted;
    }

    private void check() throws Failure {
        if (function("xtb_checkEnvironment").invokeInt(new Object[] {environment}) != 0) {
            byte[] text = new byte[LONGEST_ERROR];
            call("xtb_getError", environment, text, new int[] {text.length - 1});
            String message = new String(text, StandardCharsets.UTF_8);
            throw new Failure(message.substring(0, message.indexOf(0)));
        }
    }

    private void delete(String name, @Nullable Pointer handle) {
        if (handle != null) {
            call(name, new PointerByReference(handle));
        }
    }

    private Pointer create(String name, @Nullable Object... arguments) {
        return function(name).invokePointer(arguments);
    }

    private void call(String name, @Nullable Object... arguments) {
        function(name).invokeVoid(arguments);
    }

    private Function function(String name) {
        return library.getFunction(name);
    }
}

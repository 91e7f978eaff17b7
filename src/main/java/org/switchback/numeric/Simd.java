package org.switchback.numeric;

/** Whether the vector kernels can run. Classes that use the Vector API must not be loaded unless they can. */
public final class Simd {
    private static final boolean AVAILABLE = hasVectorApi() && Lanes.areWorthUsing();

    private Simd() {}

    /**
     * Loads the Vector API by the call that the JVM itself uses for an agent's modules. Naming it in
     * {@code --add-modules} would put a warning on stderr that no option silences.
     */
    private static void loadModule() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");
        } catch (ReflectiveOperationException unavailable) {
            // Started without the launcher's export, or on a runtime that lacks the module.
        }
    }

    private static boolean hasVectorApi() {
        loadModule();
        try {
            Class.forName("jdk.incubator.vector.Vector", false, Simd.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException absent) {
            return false;
        }
    }

    public static boolean isAvailable() {
        return AVAILABLE;
    }

    /** The kernel in use, in words. */
    public static String kernelName() {
        return AVAILABLE ? "vector (" + Lanes.SPECIES.length() + " lanes)" : "scalar";
    }
}

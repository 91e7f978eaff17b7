package org.switchback.numeric;

public final class Knob {
    private static final java.util.Map<String, Double> M = new java.util.concurrent.ConcurrentHashMap<>();

    public static double of(String name, double usual) {
        return M.computeIfAbsent(name, k -> Double.parseDouble(System.getProperty(k, "" + usual)));
    }

    public static final boolean TRACE = Boolean.getBoolean("trace");
}

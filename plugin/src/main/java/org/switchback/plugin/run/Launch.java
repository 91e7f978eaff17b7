package org.switchback.plugin.run;

import java.util.List;

/** A run that is ready to search, with the structures that it must relax first. */
public record Launch(LandscapeData data, List<double[]> starts) {}

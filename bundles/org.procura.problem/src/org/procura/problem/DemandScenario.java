package org.procura.problem;

import org.procura.base.Values;

/** Demand in each cell, net of own solar output, so it may be negative. */
public record DemandScenario(String name, double probability, Values demand) {}

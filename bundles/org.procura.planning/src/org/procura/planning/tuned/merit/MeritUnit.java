package org.procura.planning.tuned.merit;

import org.procura.base.Values;

/** The buyer's own plant, with its capacity in MWh and its cost per MWh in each cell. */
public record MeritUnit(String name, Values capacity, Values cost) {}

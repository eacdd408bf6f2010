package org.procura.planning.tuned.merit;

import org.procura.base.Values;
import org.procura.problem.source.SigningChoice;

/** A bilateral contract: once signed, it delivers between min and max MWh in each cell. */
public record MeritContract(
    String name,
    double fixedCost,
    Values price,
    Values min,
    Values max,
    SigningChoice commitment) {}

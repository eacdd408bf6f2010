package org.procura.planning.search;

import java.util.Optional;
import org.procura.base.Values;
import org.procura.problem.Plan;

/**
 * What an engine found, before any check.
 *
 * @param bound as the engine proved it, even where that lies above the plan's objective
 * @param proved whether the engine holds the plan to be within the gap
 */
public record Answer(Plan plan, double bound, boolean proved, Optional<Values> marginalCosts) {}

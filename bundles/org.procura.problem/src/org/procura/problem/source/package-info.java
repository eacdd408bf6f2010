/** One idea of a source: its decisions, and what a unit of each delivers, costs and hedges. */
package org.procura.problem.source;

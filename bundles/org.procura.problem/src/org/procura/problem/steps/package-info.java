/** Spreads a scenario's values by cell over the steps of a shape. */
package org.procura.problem.steps;

/** A small MILP interface and its SCIP back ends. Knows nothing of energy. */
package org.procura.solver;

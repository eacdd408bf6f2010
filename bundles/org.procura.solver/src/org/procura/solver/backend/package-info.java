/** The choice among the solvers. */
package org.procura.solver.backend;

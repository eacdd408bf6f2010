/** A simplex method and a tree for programs so small that calling a solver costs the most. */
package org.procura.solver.dense;

/** Settles one plan against real years and named shocks, beside buying all on the market. */
package org.procura.analysis.stress;

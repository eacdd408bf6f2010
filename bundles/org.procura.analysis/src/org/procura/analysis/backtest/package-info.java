/** Settles the plans of the three models against a real year. */
package org.procura.analysis.backtest;

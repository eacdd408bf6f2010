/** Reads the values of a table, picks the series that is meant, and checks it. */
package org.procura.history.series;

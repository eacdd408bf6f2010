/** Finds a table's headers, dates, times and values from its first rows. */
package org.procura.history.layout;

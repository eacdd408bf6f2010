/** The procurement problem, its formulations, plans and statistics. Knows nothing of EMF. */
package org.procura.planning;

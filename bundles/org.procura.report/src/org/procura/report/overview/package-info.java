/** A case at a glance: one sheet of its offers, and where each of its other parts stands. */
package org.procura.report.overview;

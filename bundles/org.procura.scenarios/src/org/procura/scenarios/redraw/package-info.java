/** Draws stale scenarios again, in the way that they were made. */
package org.procura.scenarios.redraw;

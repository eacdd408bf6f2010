/** The entry point: one solve, from a valid case to its result. */
package org.procura.solving;

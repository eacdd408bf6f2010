/** The entry point: from a problem to a checked plan. */
package org.procura.planning;

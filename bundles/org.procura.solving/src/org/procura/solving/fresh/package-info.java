/** Tries a plan on draws that it has never seen, and certifies its reliability. */
package org.procura.solving.fresh;

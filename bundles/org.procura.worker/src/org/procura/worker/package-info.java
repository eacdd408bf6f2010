/** Solves in a process of its own, so that a solver's crash spares the workbench. */
package org.procura.worker;

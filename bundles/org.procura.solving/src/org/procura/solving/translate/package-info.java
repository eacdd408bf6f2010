/** Turns a case into a problem, and a plan into a result. */
package org.procura.solving.translate;

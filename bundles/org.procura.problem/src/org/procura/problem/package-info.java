/** A case as immutable arrays, and a plan for it. */
package org.procura.problem;

/** Pairs a case with a result, and says whether that is current. */
package org.procura.solving.current;

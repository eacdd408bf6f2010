/** Forwards: base and peak blocks. */
package org.procura.model.kind.forward;
